#include "engine/io/day_file.h"
#include "engine/io/files.h"
#include "tests/support/days.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QFile>
#include <QProcess>
#include <QTemporaryDir>

namespace pabellon::test {

class LimitsTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString written(const QString& name, const QByteArray& bytes, qint64 size = 0) {
        QString path = folder_.filePath(name);
        writeFile(path, bytes);
        if (size > 0)
            QFile::resize(path, size);
        return path;
    }

    /// Standard error of a run with 1 GB of address space, which must exit with 2.
    static QString refusalWithinAGigabyte(const QStringList& arguments) {
#ifdef __SANITIZE_ADDRESS__
        // AddressSanitizer reserves terabytes of addresses, so it can only watch the refusal and not the cap.
        const QString script = R"(exec "$0" "$@")";
#else
        const QString script = R"(ulimit -v 1000000; exec "$0" "$@")";
#endif
        QProcess process;
        process.start("sh", QStringList{"-c", script, programPath()} + arguments + QStringList{"--language", "en"});
        process.waitForFinished(-1);
        const bool refused = process.exitStatus() == QProcess::NormalExit && process.exitCode() == 2;
        return refused ? QString::fromUtf8(process.readAllStandardError()) : "Not refused";
    }

private Q_SLOTS:
    void aSaveThatRunsOutOfSpaceLeavesTheOldFileWhole() {
        // A cap on file size makes writes fail part-way, as a full disk does. The small day fails only as it is
        // flushed.
        for (const int cases : {8, 200}) {
            const QByteArray before = dayToJson(plainDay(cases / 4, std::vector<Minutes>(cases, 60)));
            const QString day = written("full.json", before);
            QProcess process;
            process.start("sh", {"-c", R"(trap "" XFSZ; ulimit -f 1; exec "$0" "$@")", programPath(), "solve", day,
                                 "-o", day, "--iterations", "1", "--report-scenarios", "16", "--language", "en"});
            process.waitForFinished(-1);
            QCOMPARE(process.exitCode(), 2);
            PABELLON_MENTIONS(QString::fromUtf8(process.readAllStandardError()), "full.json could not be saved");
            QCOMPARE(readFile(day, 1'000'000), before);
        }
    }

    void eachLimitIsRefusedByName() {
        const QString header = R"({"format": "pabellon-day", "version": 1, "extra": [)";
        const QString small = written("small.json", dayToJson(plainDay(1, {60})));
        const QString large = written("large.json", dayToJson(plainDay(1, std::vector<Minutes>(600, 60))));
        const std::vector<std::pair<QStringList, QString>> excesses{
            {{"solve", written("cases.json", dayToJson(plainDay(1, std::vector<Minutes>(2001, 60))))},
             "limit of 2,000"},
            {{"solve", written("rooms.json", dayToJson(plainDay(201, {60})))}, "limit of 200"},
            {{"solve", written("long.json", dayToJson(plainDay(1, {1441})))}, "limit of 1,440"},
            {{"solve", small, "--scenarios", "1000001"}, "limit of 1,000,000"},
            {{"solve", small, "--report-scenarios", "1000001"}, "limit of 1,000,000"},
            {{"solve", large, "--scenarios", "1000000"}, "limit of 2 GB"},
            {{"solve", written("huge.json", "{", 20'000'001)}, "limit of 20 MB"},
            {{"solve", written("deep.json", header.toUtf8() + QByteArray(10'000'000, '['))}, "limit of 64"},
            {{"solve", written("wide.json", header.toUtf8() + QByteArray("{},").repeated(6'000'000))},
             "limit of 1,000,000"},
            {{"import", written("huge.csv", "Case,Duration\n", 20'000'001)}, "limit of 20 MB"},
            {{"import", written("many.csv", "Procedure,Duration\n" + QByteArray("Hernia,60\n").repeated(1'000'000))},
             "2,000"},
            {{"learn", written("history.csv", "Procedure,Duration\n", 200'000'001)}, "limit of 200 MB"}};
        for (const auto& [arguments, limit] : excesses)
            PABELLON_MENTIONS(refusalWithinAGigabyte(arguments), limit);
    }
};

PABELLON_TEST(LimitsTest)

} // namespace pabellon::test

#include "limits_test.moc"
