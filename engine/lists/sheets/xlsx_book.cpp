#include "engine/io/text.h"
#include "engine/lists/sheets/formats.h"
#include "engine/model/limits.h"

#include <quazip/quazip.h>
#include <quazip/quazipfile.h>

#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

#include <cmath>

namespace pabellon::lists {
namespace {

InputError unpacksTooLarge() {
    return InputError(Message{PABELLON_TEXT("Engine", "Unpacked, the workbook is larger than the limit of %1 MB."),
                              {static_cast<int>(limits::historyBytes / 1'000'000)}});
}

/// One XML file inside the archive. Only one may be open at a time.
class XmlPart {
public:
    XmlPart(QuaZip& zip, const QString& path) : file_(&zip) {
        if (path.isEmpty() || !zip.setCurrentFile(path, QuaZip::csInsensitive) || !file_.open(QIODevice::ReadOnly))
            throw damagedWorkbook();
        size_ = file_.usize();
        xml_.setDevice(&file_);
    }

    QuaZipFile& file() { return file_; }
    double progress() const { return static_cast<double>(xml_.characterOffset()) / static_cast<double>(size_ + 1); }

    /// Moves to the next opening tag. Returns false at the end of the element called `within`, or of the file.
    bool nextTag(QStringView within = {}) {
        for (auto token = next(); token != QXmlStreamReader::EndDocument; token = next()) {
            if (token == QXmlStreamReader::StartElement)
                return true;
            if (token == QXmlStreamReader::EndElement && xml_.name() == within)
                return false;
        }
        return false;
    }

    bool at(QStringView name) const { return xml_.name() == name; }

    /// By its name without a prefix.
    QString attribute(QStringView name) const {
        for (const QXmlStreamAttribute& given : xml_.attributes())
            if (given.name() == name)
                return given.value().toString();
        return {};
    }

    /// Of the element that has just opened, cut just past the limit of a cell.
    QString text() {
        QString text;
        while (next() == QXmlStreamReader::Characters)
            if (text.size() <= longestCell)
                text += xml_.text().left(longestCell + 1);
        return text;
    }

    /// Joins the runs of a string, leaving out their phonetic guides.
    QString richText(QStringView element) {
        QString joined;
        while (nextTag(element)) {
            if (at(u"t") && joined.size() <= longestCell)
                joined += text();
            else if (at(u"rPh"))
                while (nextTag(u"rPh"))
                    continue;
        }
        return joined;
    }

private:
    QXmlStreamReader::TokenType next() {
        constexpr int deepest = 64;
        const auto token = xml_.readNext();
        depth_ += token == QXmlStreamReader::StartElement ? 1 : token == QXmlStreamReader::EndElement ? -1 : 0;
        // No spreadsheet writes a DTD, whose entities could grow without bound.
        if (token == QXmlStreamReader::Invalid || token == QXmlStreamReader::DTD || depth_ > deepest)
            throw damagedWorkbook();
        return token;
    }

    QuaZipFile file_;
    QXmlStreamReader xml_;
    qint64 size_ = 0;
    int depth_ = 0;
};

/// The format writes control characters as `_x000D_`.
QString unescapedText(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    for (qsizetype at = text.indexOf(u"_x"); at >= 0; at = text.indexOf(u"_x", at + 1))
        if (const auto match = escape.match(text.mid(at, 7)); match.hasMatch())
            text.replace(at, 7, QChar(match.captured(1).toUShort(nullptr, 16)));
    return cleanText(text);
}

/// Of a reference such as `AB12`, from 0; -1 if it has no letters.
int columnOfReference(QStringView reference) {
    int column = 0;
    for (const QChar letter : reference.left(3))
        if (letter >= 'A' && letter <= 'Z')
            column = 26 * column + letter.unicode() - 'A' + 1;
    return column - 1;
}

class XlsxBook final : public Workbook {
public:
    explicit XlsxBook(std::unique_ptr<QIODevice> device) : device_(std::move(device)), zip_(device_.get()) {
        if (!zip_.open(QuaZip::mdUnzip))
            throw damagedWorkbook();
        checkUnpackedSize();
        const QString book =
            zip_.setCurrentFile("_rels/.rels") ? target(relationsOf({}), "/officeDocument") : QString();
        if (!book.endsWith(".xml") || book.startsWith("word/") || book.startsWith("ppt/"))
            throw InputError(Message{PABELLON_TEXT(
                "Engine",
                "This is not an Excel workbook. Save the list as .xlsx or .csv, or copy and paste its cells.")});
        const std::vector<Relation> relations = relationsOf(book);
        readSheetNames(book, relations);
        if (const QString styles = target(relations, "/styles"); !styles.isEmpty())
            readStyles(styles);
        if (const QString strings = target(relations, "/sharedStrings");
            !strings.isEmpty() && zip_.setCurrentFile(strings))
            readStrings(strings);
    }

    std::vector<SheetInfo> sheets() const override { return sheets_; }
    double progress() const override { return progress_; }

    void read(int sheet, const RowVisitor& visit) override {
        if (!merges_.contains(sheet))
            merges_[sheet] = mergesOf(paths_[sheet]);
        MergedCells merges = merges_[sheet];
        XmlPart part(zip_, paths_[sheet]);
        constexpr int lastRow = 100'000'000;
        qint64 letters = 0;
        for (int number = 0; part.nextTag(u"sheetData");) {
            if (!part.at(u"row"))
                continue;
            number = std::min(std::max(number + 1, part.attribute(u"r").toInt()), lastRow);
            Row row{.number = number, .hidden = isTrue(part.attribute(u"hidden"))};
            readCells(part, row);
            progress_ = part.progress();
            if (row.cells.empty())
                continue;
            merges.fill(row);
            // A long shared string, used in every cell, is another way to unpack huge.
            for (const Cell& cell : row.cells)
                letters += cell.text.size() + 1;
            if (letters > limits::historyBytes)
                throw unpacksTooLarge();
            if (!visit(row))
                return;
        }
    }

private:
    struct Relation {
        QString id;
        QString type;
        QString path;
    };

    static bool isTrue(const QString& value) { return value == "1" || value == "true"; }

    static QString target(const std::vector<Relation>& relations, const QString& type) {
        for (const Relation& relation : relations)
            if (relation.type.endsWith(type))
                return relation.path;
        return {};
    }

    /// The unpacker never gives more of a file than the size that the archive states.
    void checkUnpackedSize() {
        quint64 total = 0;
        for (bool more = zip_.goToFirstFile(); more; more = zip_.goToNextFile()) {
            QuaZipFileInfo64 info;
            if (!zip_.getCurrentFileInfo(&info))
                throw damagedWorkbook();
            if (info.isEncrypted())
                throw lockedWorkbook();
            total += std::min<quint64>(info.uncompressedSize, limits::historyBytes + 1);
            if (total > limits::historyBytes)
                throw unpacksTooLarge();
        }
    }

    std::vector<Relation> relationsOf(const QString& path) {
        constexpr std::size_t mostRelations = 10'000;
        const QString folder = path.left(path.lastIndexOf('/') + 1);
        XmlPart part(zip_, folder + "_rels/" + path.mid(folder.size()) + ".rels");
        std::vector<Relation> relations;
        while (part.nextTag() && relations.size() < mostRelations) {
            const QString to = part.attribute(u"Target");
            relations.push_back({part.attribute(u"Id"), part.attribute(u"Type"),
                                 QDir::cleanPath(to.startsWith('/') ? to.mid(1) : folder + to)});
        }
        return relations;
    }

    void readSheetNames(const QString& book, const std::vector<Relation>& relations) {
        XmlPart part(zip_, book);
        while (part.nextTag(u"sheets")) {
            if (part.at(u"workbookPr") && isTrue(part.attribute(u"date1904")))
                formats_.countFrom1904();
            if (!part.at(u"sheet"))
                continue;
            const auto relation = std::ranges::find(relations, part.attribute(u"id"), &Relation::id);
            // Sheets that shared a file would let a small archive be unpacked again and again.
            if (relation == relations.end() || paths_.contains(relation->path, Qt::CaseInsensitive))
                throw damagedWorkbook();
            if (!relation->type.endsWith("/worksheet"))
                continue;
            sheets_.push_back(
                {cleanText(part.attribute(u"name")), part.attribute(u"state").contains("hidden", Qt::CaseInsensitive)});
            paths_ << relation->path;
        }
        if (sheets_.empty())
            throw damagedWorkbook();
    }

    void readStyles(const QString& path) {
        XmlPart part(zip_, path);
        while (part.nextTag(u"cellXfs")) {
            if (part.at(u"numFmt"))
                formats_.define(part.attribute(u"numFmtId").toUShort(), part.attribute(u"formatCode"));
            if (!part.at(u"cellXfs"))
                continue;
            while (part.nextTag(u"cellXfs"))
                if (part.at(u"xf"))
                    formats_.addStyle(part.attribute(u"numFmtId").toUShort());
            return;
        }
    }

    void readStrings(const QString& path) {
        XmlPart part(zip_, path);
        while (part.nextTag()) {
            if (!part.at(u"si"))
                continue;
            strings_ += unescapedText(part.richText(u"si")).toUtf8();
            stringEnds_.push_back(static_cast<quint32>(strings_.size()));
        }
    }

    /// They are listed after the rows, so a quick pass over the bytes finds them first.
    MergedCells mergesOf(const QString& path) {
        static const QRegularExpression range(R"(^mergeCell\s+ref=["']([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})["'])");
        constexpr qsizetype longestTag = 48;
        MergedCells merges;
        XmlPart part(zip_, path);
        QByteArray text;
        for (bool more = true; more;) {
            const QByteArray piece = part.file().read(1 << 16);
            more = !piece.isEmpty();
            text += piece;
            const qsizetype whole = more ? std::max<qsizetype>(text.size() - longestTag, 0) : text.size();
            for (qsizetype at = text.indexOf("mergeCell "); at >= 0 && at < whole;
                 at = text.indexOf("mergeCell ", at + 1))
                if (const auto match = range.match(QString::fromLatin1(text.mid(at, longestTag))); match.hasMatch())
                    merges.add(match.captured(2).toInt(), match.captured(3).toInt(),
                               columnOfReference(match.captured(1)));
            text.remove(0, whole);
        }
        // Closing compares the checksum.
        part.file().close();
        if (part.file().getZipError() != UNZ_OK)
            throw damagedWorkbook();
        return merges;
    }

    void readCells(XmlPart& part, Row& row) {
        for (int column = -1; part.nextTag(u"row");) {
            if (!part.at(u"c"))
                continue;
            const int stated = columnOfReference(part.attribute(u"r"));
            column = stated >= 0 ? stated : column + 1;
            placeCell(row, column, readCell(part));
        }
    }

    Cell readCell(XmlPart& part) {
        const QString type = part.attribute(u"t");
        const int style = part.attribute(u"s").toInt();
        QString value;
        QString formula;
        while (part.nextTag(u"c")) {
            if (part.at(u"v"))
                value = part.text();
            else if (part.at(u"is"))
                value = part.richText(u"is");
            else if (part.at(u"f"))
                formula = '=' + part.text();
        }
        // A formula that no spreadsheet has computed yet must not pass for a blank.
        if (value.isEmpty())
            return {type == "str" ? QString() : cleanText(formula)};
        if (type == "s")
            return {sharedString(value)};
        if (type == "b")
            return {isTrue(value) ? "TRUE" : "FALSE"};
        bool isNumber = type.isEmpty() || type == "n";
        const double number = isNumber ? value.toDouble(&isNumber) : 0;
        return isNumber && std::isfinite(number) ? formats_.cell(number, style) : Cell{unescapedText(value)};
    }

    QString sharedString(const QString& position) const {
        bool read = false;
        const std::size_t index = position.toUInt(&read);
        if (!read || index >= stringEnds_.size())
            throw damagedWorkbook();
        const quint32 from = index == 0 ? 0 : stringEnds_[index - 1];
        return QString::fromUtf8(strings_.constData() + from, stringEnds_[index] - from);
    }

    std::unique_ptr<QIODevice> device_;
    QuaZip zip_;
    std::vector<SheetInfo> sheets_;
    QStringList paths_;
    NumberFormats formats_;
    /// The shared strings end to end, which takes a fraction of the memory of one object each.
    QByteArray strings_;
    std::vector<quint32> stringEnds_;
    std::map<int, MergedCells> merges_;
    double progress_ = 0;
};

} // namespace

std::unique_ptr<Workbook> openXlsx(std::unique_ptr<QIODevice> device) {
    return std::make_unique<XlsxBook>(std::move(device));
}

} // namespace pabellon::lists
