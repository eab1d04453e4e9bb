#pragma once

#include "engine/lists/layout/layout.h"

namespace pabellon::lists {

/// Enough of a column's values to judge it by, without blanks and repeats of the header.
QStringList sampleValues(const Layout& layout, int column);

/// Some headers mean two things, and the values tell which.
Field fieldByValues(const Layout& layout, int column, const QStringList& values, Purpose purpose);

/// Not so for an order or a priority that is a rank, a patient's weight, a kind of surgery or a day of the week.
bool valuesFit(const Column& column, const QStringList& values);

/// The columns with no field whose values could be the durations of surgeries.
std::vector<int> likelyDurationColumns(const Layout& layout);

/// Whether a mark that is rare by its nature, such as that of an emergency, is on most of the rows.
bool marksMostRows(const Layout& layout, int column, Field field);

} // namespace pabellon::lists
