#include "engine/io/day_file.h"
#include "engine/io/files.h"
#include "tests/support/days.h"
#include "tests/support/messages.h"
#include "tests/support/paths.h"
#include "tests/support/registry.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace pabellon::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString saved(const Day& day) {
        QString path = folder_.filePath("day.pabellon");
        writeDayFile(path, day);
        return path;
    }

    static QJsonObject jsonOf(const ProgramRun& run) { return QJsonDocument::fromJson(run.out.toUtf8()).object(); }

private Q_SLOTS:
    void solveSavesATableThatEvaluateScoresTheSame() {
        const QString output = folder_.filePath("solved.pabellon");
        const ProgramRun solved = runProgram({"solve", sourcePath("resources/examples/made_up_day_en.pabellon"),
                                              "--iterations", "30", "--beta", "0.3", "--json", "-o", output});
        QCOMPARE(solved.status, 0);
        QCOMPARE(jsonOf(solved)["format"].toString(), "pabellon-result");
        QCOMPARE(readDayFile(output).day.settings.beta, 0.3);
        const ProgramRun evaluated = runProgram({"evaluate", output, "--json"});
        QCOMPARE(evaluated.status, 0);
        QCOMPARE(jsonOf(evaluated)["table"], jsonOf(solved)["table"]);
        QCOMPARE(jsonOf(evaluated)["simulation"], jsonOf(solved)["simulation"]);
    }

    void aBrokenRuleOrAnImpossibleDayExitsWithThree() {
        Day day = plainDay(1, {60, 60});
        day.table = Table{{{"1", "OR1", 0}, {"2", "OR1", 30}}};
        const ProgramRun evaluated = runProgram({"evaluate", saved(day)});
        QCOMPARE(evaluated.status, 3);
        PABELLON_MENTIONS(evaluated.out, "Cases 1 and 2 overlap in OR1 at 08:30");
        day.cases[0].priority = day.cases[1].priority = true;
        const ProgramRun solved = runProgram({"solve", saved(day)});
        QCOMPARE(solved.status, 3);
        PABELLON_MENTIONS(solved.err, "day.pabellon: Cases 1 and 2 have priority");
    }

    void badUsageExitsWithTwoAndNamesTheCause() {
        const QString day = saved(plainDay(1, {60}));
        const std::vector<std::pair<QStringList, QString>> misuses{
            {{"solve"}, "Name the file"},
            {{"solve", "nowhere.json"}, "nowhere.json: there is no such file"},
            {{"solve", day, "--betta", "1"}, "no flag called “betta”"},
            {{"solve", day, "--beta", "9"}, "between 0 and 3"},
            {{"solve", day, "--beta"}, "--beta"},
            {{"solve", day, "--time-limit", "soon"}, "--time-limit takes a number"},
            {{"solve", day, "--solver", "milp"}, "has no solver “milp”"},
            {{"solve", day, "--language", "fr"}, "--language takes"},
            {{"evaluate", day}, "has no table"}};
        for (const auto& [arguments, cause] : misuses) {
            const ProgramRun run = runProgram(arguments);
            QCOMPARE(run.status, 2);
            QCOMPARE(run.out, "");
            PABELLON_MENTIONS(run.err, cause);
        }
    }

    static void everySettingIsAFlagAndTheHelpSpeaksSpanish() {
        const QString help = runProgram({"solve", "--help", "--language", "es"}).out;
        PABELLON_MENTIONS(help, "Uso: pabellon solve");
        for (const std::string& name : settingNames())
            PABELLON_MENTIONS(help, "--" + QString::fromStdString(name).replace('_', '-') + ' ');
    }

    void usersTextCannotSteerTheTerminal() {
        Day day = plainDay(1, {60});
        day.cases[0].procedure = "\x1b[2J%1";
        const ProgramRun run = runProgram({"solve", saved(day), "--iterations", "1"});
        PABELLON_MENTIONS(run.out, " [2J%1");
        QVERIFY(!run.out.contains('\x1b'));
    }

    void evaluatesAMadeUpDayAsWorkedOutByHand() {
        // Each room is in use for its one case, so the cost is the sum of the lengths, with an SD of √(30² + 40²).
        const QString day = folder_.filePath("made_up.json");
        writeFile(day, R"({"format": "pabellon-day", "version": 1, "rooms": [{"id": "A"}, {"id": "B"}],
            "cases": [{"id": "1", "mean": 100, "sd": 30, "setup": 10}, {"id": "2", "mean": 120, "sd": 40}],
            "settings": {"emergency_rate": 0}, "table": [{"case": "1", "room": "A", "start": 0},
            {"case": "2", "room": "B", "start": 60}]})");
        const QJsonObject simulation = jsonOf(runProgram({"evaluate", day, "--json"}))["simulation"].toObject();
        QVERIFY(std::abs(simulation["mean"].toDouble() - 290) < 0.5);
        QVERIFY(std::abs(simulation["sd"].toDouble() - 50) < 1);
        QVERIFY(jsonOf(runProgram({"solve", day, "--iterations", "30", "--json"}))["objective"].toDouble() < 231);

        // Closing the gap of an hour saves 60, which is worth a move only if moves cost less.
        const QString saved = folder_.filePath("repaired.pabellon");
        const auto movesAt = [&](const char* price) {
            return jsonOf(runProgram(
                {"replan", day, "--move-cost", price, "--iterations", "30", "--json", "-o", saved}))["moves"]
                .toObject();
        };
        QCOMPARE(movesAt("200")["count"].toInt(-1), 0);
        const QJsonValue move = movesAt("20")["cases"].toArray().at(0);
        QCOMPARE(std::tuple(move["case"].toString(), move["from"]["start"].toInt(), move["to"]["start"].toInt(-1)),
                 std::tuple(QString("2"), 60, 0));
        PABELLON_MENTIONS(runProgram({"evaluate", saved}).out, "Moved from the agreed table");
    }

    void evaluatesTheHospitalReferencesAsPublished() {
        const QString references = outsideData("instances/hospital/references.jsonl");
        if (references.isEmpty())
            QSKIP("The hospital days are not here");
        for (const QByteArray& line : readFile(references, 10'000'000).trimmed().split('\n')) {
            const QJsonObject reference = QJsonDocument::fromJson(line).object();
            writeFile(folder_.filePath("table.json"), line);
            const QString day = outsideData("instances/hospital/" + reference["day"].toString() + ".json");
            const ProgramRun run = runProgram({"evaluate", day, "--table", folder_.filePath("table.json"), "--json"});
            QCOMPARE(run.status, 0);
            const QJsonObject simulation = jsonOf(run)["simulation"].toObject();
            QVERIFY(std::abs(simulation["mean"].toDouble() / reference["mean"].toDouble() - 1) < 0.01);
            QVERIFY(std::abs(simulation["sd"].toDouble() / reference["sd"].toDouble() - 1) < 0.04);

            if (reference["table"].toArray().size() > 80)
                continue;
            const ProgramRun solved = runProgram({"solve", day, "--iterations", "300", "--json"});
            QCOMPARE(solved.status, 0);
            QVERIFY(jsonOf(solved)["objective"].toDouble() < reference["by_hand"].toDouble());
        }
    }
};

PABELLON_TEST(CommandLineTest)

} // namespace pabellon::test

#include "command_line_test.moc"
