#pragma once

#include "engine/io/worded_table.h"

#include <map>

namespace pabellon {

/// The XML files of an `.xlsx` archive, by their paths in it. They are the same in every locale.
///
/// libxlsxwriter cannot do this job: it and QuaZip, which reads workbooks, need functions of the same names from two
/// different copies of minizip, and a program that links both crashes.
std::map<QString, QByteArray> xlsxParts(const std::vector<WordedTable>& sheets, std::size_t opening);

} // namespace pabellon
