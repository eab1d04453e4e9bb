#pragma once

#include "engine/model/message.h"

#include <QByteArray>
#include <QDate>
#include <QStringList>

namespace pabellon {

/// A share from 0 to 1, shown as a percentage.
struct Share {
    double value = 0;
};

/// Empty, text, a number, a share, a time of day or a date. Text is never read as a formula, whatever it starts with.
/// A number that is not finite is left empty.
using SheetCell = std::variant<std::monostate, QString, double, Share, ClockTime, QDate>;
using SheetRow = std::vector<SheetCell>;

struct OutputSheet {
    /// Made unique, and cut to what a workbook allows.
    QString name;
    QStringList header;
    std::vector<SheetRow> rows;
};

/// An `.xlsx` with bold, frozen headers and columns as wide as their contents. All or nothing, as `writeFile`; throws
/// InputError.
void writeWorkbook(const QString& path, const std::vector<OutputSheet>& sheets);

/// CSV as a spreadsheet in the current locale expects it: UTF-8 with a byte-order mark, and semicolons where the
/// decimal mark is a comma. Text that would be taken for a formula gets a leading apostrophe.
QByteArray csvOf(const OutputSheet& sheet);

} // namespace pabellon
