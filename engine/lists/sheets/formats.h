#pragma once

#include "engine/lists/sheets/workbook.h"

#include <map>

/// What the readers of each kind of file share.
namespace pabellon::lists {

std::unique_ptr<Workbook> openTextSheet(std::unique_ptr<QIODevice> device);
std::unique_ptr<Workbook> openXlsx(std::unique_ptr<QIODevice> device);
std::unique_ptr<Workbook> openXls(const QByteArray& bytes);

/// The named stream of an OLE compound file, or nothing if it has none of that name.
std::optional<QByteArray> compoundStream(const QByteArray& file, const QString& name);

InputError damagedWorkbook();
InputError lockedWorkbook();
InputError cellTooLong(int row);

/// Puts a cell that is not empty into its row, within the limits.
void placeCell(Row& row, int column, Cell cell);

/// A workbook's number formats, which say whether a number is a time, a date, or an id with leading zeros.
class NumberFormats {
public:
    void define(int format, const QString& code);
    /// Styles count from 0 in the order of these calls.
    void addStyle(int format) { styles_.push_back(format); }
    void countFrom1904() { from1904_ = true; }

    Cell cell(double number, int style) const;

private:
    struct Look {
        bool date = false;
        bool time = false;
        int digits = 0;
    };
    Look lookOf(int style) const;

    std::map<int, Look> custom_;
    std::vector<int> styles_;
    bool from1904_ = false;
};

/// Repeats the top cell of a merged range in the rows under it, as a room written once for all of its cases.
class MergedCells {
public:
    /// Rows count from 1 and columns from 0.
    void add(int firstRow, int lastRow, int column);
    /// Takes the rows in order.
    void fill(Row& row);

private:
    struct Range {
        int lastRow = 0;
        int column = 0;
    };
    std::multimap<int, Range> byFirstRow_;
    std::map<int, std::pair<int, Cell>> openByColumn_;
};

} // namespace pabellon::lists
