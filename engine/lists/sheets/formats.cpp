#include "engine/lists/sheets/formats.h"

#include "engine/lists/values/moments.h"

#include <QRegularExpression>

#include <cmath>

namespace pabellon::lists {

InputError damagedWorkbook() {
    return InputError(Message{PABELLON_TEXT(
        "Engine", "The workbook is damaged or cut short. Open it in a spreadsheet and save it again as .xlsx.")});
}

InputError lockedWorkbook() {
    return InputError(
        Message{PABELLON_TEXT("Engine", "The workbook is protected by a password. Save a copy without one.")});
}

InputError cellTooLong(int row) {
    return InputError(
        Message{PABELLON_TEXT("Engine",
                              "Row %1 has a cell longer than the limit of %2 characters. Look for an unclosed quote."),
                {std::to_string(row), longestCell}});
}

void placeCell(Row& row, int column, Cell cell) {
    if (cell.text.isEmpty())
        return;
    if (cell.text.size() > longestCell)
        throw cellTooLong(row.number);
    if (column >= mostColumns)
        throw InputError(Message{PABELLON_TEXT("Engine", "Row %1 has more than the limit of %2 columns."),
                                 {std::to_string(row.number), mostColumns}});
    if (column >= row.size())
        row.cells.resize(column + 1);
    row.cells[column] = std::move(cell);
}

void NumberFormats::define(int format, const QString& code) {
    // Quoted text, escaped letters, colours and locales hold letters that are no part of a date.
    static const QRegularExpression literal(R"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|am/pm|a/p)");
    static const QRegularExpression zeros("^0{2,20}$");
    constexpr int longestCode = 255;
    const QString bare = code.left(longestCode).toLower().remove(literal).section(';', 0, 0);
    const bool time = bare.contains('h') || bare.contains('s') || bare.contains("[m");
    const bool date = bare.contains('d') || bare.contains('y') || bare.contains("mmm");
    custom_[format] = {date, time, bare.contains(zeros) ? static_cast<int>(bare.size()) : 0};
}

NumberFormats::Look NumberFormats::lookOf(int style) const {
    const int format = style >= 0 && style < std::ssize(styles_) ? styles_[style] : 0;
    if (const auto look = custom_.find(format); look != custom_.end())
        return look->second;
    // The formats that every workbook has without defining them.
    const auto within = [format](int first, int last) { return format >= first && format <= last; };
    return {within(14, 17) || format == 22, within(18, 22) || within(45, 47)};
}

Cell NumberFormats::cell(double number, int style) const {
    const Look look = lookOf(style);
    // Under a time format a small number is hours, even past midnight, and a large one still holds its date.
    if (look.date || look.time)
        return {serialText(number, number < (look.time ? 3 : 1), from1904_)};
    if (number >= 0 && number < 1e18 && number == std::trunc(number))
        return {QString::number(static_cast<qint64>(number)).rightJustified(look.digits, '0'), true};
    // Fifteen digits are what a spreadsheet shows, without the dust that its arithmetic leaves.
    return {QString::number(number, 'g', 15), true};
}

void MergedCells::add(int firstRow, int lastRow, int column) {
    constexpr std::size_t mostRanges = 200'000;
    if (byFirstRow_.size() >= mostRanges)
        throw InputError(Message{PABELLON_TEXT("Engine", "The sheet has more than the limit of %1 merged cells."),
                                 {static_cast<int>(mostRanges)}});
    if (lastRow > firstRow)
        byFirstRow_.emplace(firstRow, Range{lastRow, column});
}

void MergedCells::fill(Row& row) {
    std::erase_if(openByColumn_, [&row](const auto& open) { return open.second.first < row.number; });
    for (const auto& [column, open] : openByColumn_)
        if (row[column].text.isEmpty())
            placeCell(row, column, {open.second.text, open.second.numeric, true});
    for (auto [range, end] = byFirstRow_.equal_range(row.number); range != end; ++range)
        if (const Cell& top = row[range->second.column]; !top.text.isEmpty())
            openByColumn_[range->second.column] = {range->second.lastRow, top};
}

} // namespace pabellon::lists
