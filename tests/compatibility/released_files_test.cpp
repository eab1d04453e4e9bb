#include "engine/io/catalogue_file.h"
#include "engine/io/day_file.h"
#include "engine/io/files.h"
#include "engine/io/profile.h"
#include "engine/lists/list_reader.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

namespace pabellon::test {

/// The files that a release wrote from made-up data.
class ReleasedFilesTest : public QObject {
    Q_OBJECT

    using SameNumber = bool (*)(const QString& path, double old, double now);

    static QString released(const QString& name) { return sourcePath("tests/compatibility/3f5aa29/" + name); }
    static QJsonObject parsed(const QByteArray& json) { return QJsonDocument::fromJson(json).object(); }
    static QJsonObject stored(const QString& name) { return parsed(readFile(released(name), 1'000'000)); }
    static bool equal(const QString& /*path*/, double old, double now) { return old == now; }

    /// The paths of the old values that the new document has lost or changed. It may have more fields.
    static QStringList lost(const QJsonValue& old, const QJsonValue& now, SameNumber same, const QString& path = {}) {
        QStringList paths;
        if (old.type() != now.type() || old.toArray().size() != now.toArray().size())
            return {path};
        for (const QString& key : old.toObject().keys())
            paths += lost(old[key], now[key], same, path + '/' + key);
        for (qsizetype at = 0; at < old.toArray().size(); ++at)
            paths += lost(old[at], now[at], same, path + '/' + QString::number(at));
        if (old.isDouble() ? !same(path, old.toDouble(), now.toDouble())
                           : !old.isObject() && !old.isArray() && old != now)
            paths << path;
        return paths;
    }

    static void addDays() {
        QTest::addColumn<QString>("name");
        for (const char* name : {"approved_with_postponed", "imported_list", "past_midnight"})
            QTest::newRow(name) << name;
    }

private Q_SLOTS:
    static void aDayOpensWhole_data() { addDays(); }
    static void aDayOpensWhole() {
        QFETCH(QString, name);
        const LoadedDay loaded = readDayFile(released(name + ".pabellon"));
        QVERIFY(loaded.warnings.empty());
        QCOMPARE(lost(stored(name + ".pabellon"), parsed(dayToJson(loaded.day)), equal), QStringList());
    }

    static void aResultKeepsItsFieldsAndFigures_data() { addDays(); }
    static void aResultKeepsItsFieldsAndFigures() {
        QFETCH(QString, name);
        const auto withinSamplingError = [](const QString& path, double old, double now) {
            if (path == "/seconds")
                return true;
            if (path.startsWith("/table"))
                return old == now;
            const bool isShare = path.endsWith("chance") || path.contains("share") || path.endsWith("utilisation");
            return std::abs(old - now) <= (isShare ? 0.02 : 0.03 * std::abs(old) + 0.5);
        };
        const ProgramRun run = runProgram({"evaluate", released(name + ".pabellon"), "--json"});
        QCOMPARE(lost(stored(name + ".result.json"), parsed(run.out.toUtf8()), withinSamplingError), QStringList());
    }

    static void aProfileAndACatalogueOpenWhole() {
        const QByteArray profile = profileToJson(readProfileFile(released("profile.json")));
        QCOMPARE(lost(stored("profile.json"), parsed(profile), equal), QStringList());
        const QByteArray catalogue = catalogueToJson(readCatalogueFile(released("catalogue.json")));
        QCOMPARE(lost(stored("catalogue.json"), parsed(catalogue), equal), QStringList());
    }

    static void anExportedTableImportsAsItsDay() {
        const Day day = readDayFile(released("approved_with_postponed.pabellon")).day;
        for (const char* name : {"exported_table.csv", "exported_table.xlsx"}) {
            const Day again = lists::importList(released(name)).day;
            QCOMPARE(again.cases.size(), day.cases.size());
            QVERIFY(again.table);
            for (const Booking& booking : day.table->bookings) {
                const Booking* same = again.table->find(booking.caseId);
                QVERIFY(same && same->room == booking.room && again.clock(same->start) == day.clock(booking.start));
            }
        }
    }
};

PABELLON_TEST(ReleasedFilesTest)

} // namespace pabellon::test

#include "released_files_test.moc"
