#include "engine/reports/workbook.h"

#include "engine/io/files.h"
#include "engine/reports/xlsx_package.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QBuffer>

namespace pabellon {
namespace {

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

void writeWorkbook(const QString& path, const std::vector<WordedTable>& sheets, std::size_t opening) {
    // A workbook must have a sheet.
    writeFile(path, zipped(xlsxParts(sheets.empty() ? std::vector<WordedTable>(1) : sheets, opening)));
}

} // namespace pabellon
