#pragma once

#include "engine/lists/values/field.h"
#include "engine/model/day.h"

#include <QStringList>

#include <variant>

/// A day as rows and columns, in the current language, that the list reader reads back as the same cases and table.
namespace pabellon {

/// Blank, text, a number, a time or yes/no. In a workbook, text is written as a string and never as a formula; a time
/// as `minutes / 1440` with a time format, or as its `cellText()`; and yes/no as a boolean or as its `cellText()`.
using GridCell = std::variant<std::monostate, QString, double, ClockTime, bool>;

struct Grid {
    std::vector<Field> fields;
    QStringList header;
    /// Each as long as the header.
    std::vector<std::vector<GridCell>> rows;
};

/// Every case with its booking, by room and start, and then the postponed ones. With no table, the cases in their
/// order. Columns that say nothing are left out.
Grid tableGrid(const Day& day);

/// The cases at these positions, without their bookings.
Grid casesGrid(const Day& day, const std::vector<int>& positions);

/// The header of a list to fill in.
Grid templateGrid();

/// With the locale's decimal mark, no thousands mark, and times such as `08:30` and `01:30 +1`.
QString cellText(const GridCell& cell);

/// As Excel opens it in the current locale: UTF-8 with a byte-order mark, semicolons where the decimal mark is a comma,
/// and an apostrophe before text that would be taken for a formula.
QByteArray gridToCsv(const Grid& grid);

/// The same with tabs, header included, for the clipboard.
QString gridToClipboardText(const Grid& grid);

} // namespace pabellon
