#include "engine/reports/workbook.h"

#include "engine/io/files.h"
#include "engine/lists/list_writer.h"
#include "engine/reports/xlsx_package.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QBuffer>

#include <cmath>

namespace pabellon {
namespace {

struct AsGridCell {
    GridCell operator()(const auto& value) const { return value; }
    GridCell operator()(double value) const { return std::isfinite(value) ? GridCell(value) : GridCell(); }
    GridCell operator()(Share share) const { return (*this)(share.value); }
    GridCell operator()(QDate date) const { return date.toString(Qt::ISODate); }
};

/// The archive is made in memory, so only a lack of that can make it fail.
QByteArray zipped(const std::map<QString, QByteArray>& files) {
    QBuffer buffer;
    QuaZip zip(&buffer);
    bool whole = zip.open(QuaZip::mdCreate);
    for (const auto& [path, bytes] : files) {
        QuaZipFile file(&zip);
        whole = whole && file.open(QIODevice::WriteOnly, QuaZipNewInfo(path)) && file.write(bytes) == bytes.size();
        file.close();
        whole = whole && file.getZipError() == ZIP_OK;
    }
    zip.close();
    if (!whole || zip.getZipError() != ZIP_OK)
        throw std::bad_alloc();
    return buffer.data();
}

} // namespace

void writeWorkbook(const QString& path, const std::vector<OutputSheet>& sheets) {
    // A workbook must have a sheet.
    writeFile(path, zipped(xlsxParts(sheets.empty() ? std::vector<OutputSheet>(1) : sheets)));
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
