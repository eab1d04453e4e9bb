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
    /// Whether the workbook opens on it, and not on its first sheet.
    bool opensFirst = false;
};

/// An `.xlsx` with bold, frozen headers and columns as wide as their contents. All or nothing, as `writeFile`; throws
/// InputError.
void writeWorkbook(const QString& path, const std::vector<OutputSheet>& sheets);

/// As `gridToCsv` writes it, with shares as plain numbers.
QByteArray csvOf(const OutputSheet& sheet);

} // namespace pabellon
