#include "engine/lists/sheets/workbook.h"

#include "engine/io/files.h"
#include "engine/lists/sheets/formats.h"

#include <QBuffer>
#include <QFileInfo>

namespace pabellon::lists {
namespace {

void refuseOtherKinds(const QByteArray& head) {
    const QByteArray text = (head.startsWith("\xEF\xBB\xBF") ? head.mid(3) : head).trimmed().toLower();
    if (text.startsWith("%pdf") || text.startsWith("{\\rtf") || head.startsWith("\x89PNG") ||
        head.startsWith("\xFF\xD8\xFF"))
        throw InputError(
            Message{PABELLON_TEXT("Engine", "This is a document or a picture, not a list. Use the "
                                            "spreadsheet that it came from, or copy and paste its cells.")});
    for (const char* opening : {"<?xml", "<html", "<!doctype", "<table", "<meta", "<head", "<style", "mime-version"})
        if (text.startsWith(opening))
            throw InputError(Message{PABELLON_TEXT("Engine", "This is a web page or XML, whatever its name says. Open "
                                                             "it in a spreadsheet and save it as .xlsx.")});
}

std::unique_ptr<QIODevice> deviceFor(const QByteArray& bytes) {
    auto buffer = std::make_unique<QBuffer>();
    buffer->setData(bytes);
    buffer->open(QIODevice::ReadOnly);
    return buffer;
}

} // namespace

QString columnLetters(int column) {
    return (column >= 26 ? columnLetters(column / 26 - 1) : QString()) + QChar('A' + column % 26);
}

std::unique_ptr<Workbook> openWorkbook(std::unique_ptr<QIODevice> device) {
    const QByteArray head = device->peek(256);
    if (head.startsWith("PK\x03\x04"))
        return openXlsx(std::move(device));
    if (head.startsWith("\xD0\xCF\x11\xE0"))
        return openXls(device->readAll());
    refuseOtherKinds(head);
    return openTextSheet(std::move(device));
}

std::unique_ptr<Workbook> openWorkbook(const QByteArray& bytes) {
    return openWorkbook(deviceFor(bytes));
}

std::unique_ptr<Workbook> openWorkbookFile(const QString& path, qint64 maxBytes) {
    const QFileInfo info(path);
    std::unique_ptr<QIODevice> device = std::make_unique<QFile>(path);
    // A pipe cannot be read twice, and readFile() words every other failure.
    if (!info.isFile() || info.size() > maxBytes || !device->open(QIODevice::ReadOnly))
        device = deviceFor(readFile(path, maxBytes));
    try {
        return openWorkbook(std::move(device));
    } catch (const InputError& error) {
        throw InputError(namingFile(path, error.messages()));
    }
}

} // namespace pabellon::lists
