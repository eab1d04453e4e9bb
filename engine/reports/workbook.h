#pragma once

#include "engine/io/worded_table.h"

namespace pabellon {

/// An `.xlsx` with a sheet for each table, which opens on the one at position `opening`. Titles are made unique, and
/// cut to what a workbook allows. All or nothing, as `writeFile`; throws InputError.
void writeWorkbook(const QString& path, const std::vector<WordedTable>& sheets, std::size_t opening = 0);

} // namespace pabellon
