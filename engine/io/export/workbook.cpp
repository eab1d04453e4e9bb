#include "engine/io/export/workbook.h"

#include "engine/io/files.h"
#include "engine/io/lists/list_writer.h"
#include "engine/io/wording.h"
#include "engine/model/limits.h"

#include <xlsxwriter.h>

#include <QRegularExpression>
#include <QTemporaryDir>

#include <clocale>
#include <cmath>
#include <map>

namespace pabellon {
namespace {

constexpr double minutesInDay = 24 * 60;

struct AsGridCell {
    GridCell operator()(const auto& value) const { return value; }
    GridCell operator()(double value) const { return std::isfinite(value) ? GridCell(value) : GridCell(); }
    GridCell operator()(Share share) const { return (*this)(share.value); }
    GridCell operator()(QDate date) const { return date.toString(Qt::ISODate); }
};

QString freeSheetName(QString name, const QStringList& taken) {
    static const QRegularExpression forbidden(R"([\[\]:*?/\\'\x00-\x1f])");
    constexpr qsizetype longest = 31;
    name = name.replace(forbidden, " ").simplified();
    QString candidate = name.left(longest);
    for (int number = 2; candidate.isEmpty() || taken.contains(candidate, Qt::CaseInsensitive); ++number)
        candidate = (name.left(longest - 6) + ' ' + QString::number(number)).trimmed();
    return candidate;
}

class WorkbookWriter {
public:
    explicit WorkbookWriter(lxw_workbook* book) : book_(book), bold_(workbook_add_format(book)) {
        format_set_bold(bold_);
        format_set_bottom(bold_, LXW_BORDER_THIN);
    }

    lxw_error error() const { return error_; }

    void add(const OutputSheet& sheet) {
        names_ << freeSheetName(sheet.name, names_);
        sheet_ = workbook_add_worksheet(book_, names_.last().toUtf8().constData());
        if (!sheet_)
            return note(LXW_ERROR_PARAMETER_VALIDATION);
        std::vector<qsizetype> widths;
        row_ = 0;
        addRow({sheet.header.begin(), sheet.header.end()}, widths);
        for (const SheetRow& row : sheet.rows)
            addRow(row, widths);
        constexpr qsizetype narrowest = 6;
        constexpr qsizetype widest = 48;
        for (column_ = 0; column_ < widths.size(); ++column_)
            worksheet_set_column(sheet_, column_, column_,
                                 static_cast<double>(std::clamp(widths[column_], narrowest, widest) + 3), nullptr);
        if (sheet.opensFirst)
            worksheet_activate(sheet_);
        worksheet_freeze_panes(sheet_, 1, 0);
        worksheet_repeat_rows(sheet_, 0, 0);
        worksheet_set_landscape(sheet_);
        worksheet_fit_to_pages(sheet_, 1, 0);
    }

private:
    void note(lxw_error error) { error_ = error_ == LXW_NO_ERROR ? error : error_; }

    void addRow(const SheetRow& cells, std::vector<qsizetype>& widths) {
        widths.resize(std::max(widths.size(), cells.size()));
        for (column_ = 0; column_ < cells.size(); ++column_) {
            std::visit([this](const auto& value) { write(value); }, cells[column_]);
            constexpr qsizetype longestNumber = 10;
            const qsizetype length = cellText(std::visit(AsGridCell(), cells[column_])).size();
            const bool isText = std::holds_alternative<QString>(cells[column_]);
            widths[column_] = std::max(widths[column_], isText ? length : std::min(length, longestNumber));
        }
        ++row_;
    }

    void write(std::monostate) {}

    void write(QString text) {
        // The file format reads `_x0041_` as an escaped letter, unless its own underscore is escaped.
        static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
        text.replace(escape, "_x005F_").remove(QChar::Null);
        note(worksheet_write_string(sheet_, row_, column_, text.toUtf8().constData(), row_ == 0 ? bold_ : nullptr));
    }

    void write(double value, const char* numberFormat = nullptr) {
        if (std::isfinite(value))
            note(worksheet_write_number(sheet_, row_, column_, value, numberFormat ? format(numberFormat) : nullptr));
    }

    void write(Share share) { write(share.value, "0.0%"); }

    void write(ClockTime time) {
        const auto days = static_cast<int>(std::floor(time.minutes / minutesInDay));
        // Spreadsheets cannot show a negative time.
        if (days < 0)
            write(clockText(time));
        else
            write(time.minutes / minutesInDay,
                  days == 0 ? "hh:mm" : ("hh:mm\" +" + std::to_string(days) + '"').c_str());
    }

    void write(QDate date) {
        if (date.isValid())
            write(static_cast<double>(QDate(1899, 12, 30).daysTo(date)), "yyyy-mm-dd");
    }

    lxw_format* format(const char* numberFormat) {
        lxw_format*& known = formats_[numberFormat];
        if (!known) {
            known = workbook_add_format(book_);
            format_set_num_format(known, numberFormat);
        }
        return known;
    }

    lxw_workbook* book_;
    lxw_format* bold_;
    std::map<std::string, lxw_format*> formats_;
    QStringList names_;
    lxw_worksheet* sheet_ = nullptr;
    lxw_row_t row_ = 0;
    lxw_col_t column_ = 0;
    lxw_error error_ = LXW_NO_ERROR;
};

} // namespace

void writeWorkbook(const QString& path, const std::vector<OutputSheet>& sheets) {
    const auto failure = [&path](const std::string& cause) {
        return InputError(
            Message{PABELLON_TEXT("Engine", "The workbook %1 could not be made: %2"), {path.toStdString(), cause}});
    };
    // The library prints numbers with the C library, and a decimal comma would corrupt the file.
    if (*std::localeconv()->decimal_point != '.')
        std::setlocale(LC_NUMERIC, "C");
    // It can only write straight to a file, so it drafts in a folder that only this user can read.
    const QTemporaryDir drafts;
    if (!drafts.isValid())
        throw failure(drafts.errorString().toStdString());
    const QString draft = drafts.filePath("draft.xlsx");
    lxw_workbook* book = workbook_new(draft.toUtf8().constData());
    if (!book)
        throw failure(lxw_strerror(LXW_ERROR_MEMORY_MALLOC_FAILED));
    WorkbookWriter writer(book);
    for (const OutputSheet& sheet : sheets)
        writer.add(sheet);
    for (const lxw_error error : {writer.error(), workbook_close(book)})
        if (error != LXW_NO_ERROR)
            throw failure(lxw_strerror(error));
    writeFile(path, readFile(draft, limits::historyBytes));
}

QByteArray csvOf(const OutputSheet& sheet) {
    Grid grid{.header = sheet.header};
    for (const SheetRow& cells : sheet.rows) {
        std::vector<GridCell>& row = grid.rows.emplace_back();
        for (const SheetCell& cell : cells)
            row.push_back(std::visit(AsGridCell(), cell));
    }
    return gridToCsv(grid);
}

} // namespace pabellon
