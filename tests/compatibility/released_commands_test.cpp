#include "engine/io/files.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QFileInfo>
#include <QTemporaryDir>

namespace pabellon::test {

/// Runs each line of a release's `commands.txt`.
class ReleasedCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// With no display, the program prints the table where it would open the window.
    static void initTestCase() {
        for (const char* name : {"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"})
            qunsetenv(name);
    }

    static void stillWork_data() {
        QTest::addColumn<int>("status");
        QTest::addColumn<QStringList>("words");
        QTest::addColumn<QString>("printed");
        const QString folder = sourcePath("tests/compatibility/3f5aa29");
        QMap<QString, QStringList> lists;
        for (const QString& line : QString(readFile(folder + "/commands.txt", 100'000)).split('\n')) {
            if (line.isEmpty() || line.startsWith('#'))
                continue;
            QStringList words;
            for (const QString& word : line.section(" =>", 0, 0).split(' '))
                words += lists.value(word, {word.startsWith("IN/") ? folder + word.mid(2) : word});
            const QString first = words.takeFirst();
            if (first.startsWith('$'))
                lists[first] = words;
            else
                QTest::newRow(qPrintable(line)) << first.toInt() << words << line.section(" =>", 1).trimmed();
        }
    }

    static void stillWork() {
        QFETCH(int, status);
        QFETCH(QStringList, words);
        QFETCH(QString, printed);
        const QTemporaryDir out;
        for (QString& word : words)
            if (word.startsWith("OUT/"))
                word = out.filePath(word.mid(4));
        const ProgramRun run = runProgram(words);
        QVERIFY2(run.status == status, qPrintable(run.err));
        PABELLON_MENTIONS(status == 0 ? run.out : run.out + run.err, printed);
        for (const QString& file : words.filter(out.path()))
            QVERIFY2(QFileInfo(file).size() > 0, qPrintable(file));
    }
};

PABELLON_TEST(ReleasedCommandsTest)

} // namespace pabellon::test

#include "released_commands_test.moc"
