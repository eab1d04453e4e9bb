#pragma once

#include "engine/lists/reading/case_reader.h"

namespace pabellon::lists {

/// Reads what a row says of its patient and of whether they are to be operated on: names, numbers, alerts, status,
/// notes, and the columns that are kept as text.
void readPatient(const Row& row, const Layout& layout, ListedCase& listed);

/// Keeps a cell in the case's details, under its header.
void keepAsDetail(const Row& row, const Layout& layout, int column, Case& item);

} // namespace pabellon::lists
