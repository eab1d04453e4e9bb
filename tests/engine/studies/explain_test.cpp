#include "engine/io/wording.h"
#include "engine/model/random.h"
#include "engine/rules/checker.h"
#include "engine/studies/explanations/explain.h"
#include "tests/support/days.h"
#include "tests/support/registry.h"

#include <QTest>

namespace pabellon::test {
namespace {

QString startOf(const Day& day, const Table& table, const std::string& id) {
    const std::optional<StartReason> reason = explainStart(day, table, id);
    return reason ? worded(reason->message) : QString();
}

QString bottleneckOf(const Day& day, const Table& table) {
    return worded(explainBottleneck(day, table).value_or(Bottleneck()).messages).join(' ');
}

/// Whether the case may start then, with the rest as it is. The table names no beds or units, so only their number
/// counts.
bool mayStart(const Day& day, Table table, const std::string& id, Minutes start) {
    std::ranges::find(table.bookings, id, &Booking::caseId)->start = start;
    return check(day, table).empty();
}

/// Books each case that it can at some allowed start, and takes the others off the day.
Table bookAtRandom(Day& day, Random& random) {
    Table table;
    for (const Case& item : std::exchange(day.cases, {})) {
        day.cases.push_back(item);
        table.bookings.push_back({item.id, random.pick(day.rooms).id, random.chance(0.3) ? 45.0 * random.below(6) : 0});
        Minutes& start = table.bookings.back().start;
        while (start < 700 && !check(day, table).empty())
            start += day.settings.slot;
        if (start >= 700) {
            day.cases.pop_back();
            table.bookings.pop_back();
        }
    }
    return table;
}

} // namespace

class ExplainTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aRoomExplainsItsOwnStartsInEveryModel() {
        for (const Model model : {Model::integrated, Model::makespan, Model::robust, Model::stochastic}) {
            Day day = plainDay(1, {60, 30});
            day.settings.model = model;
            const Table table{{{"1", "OR1", 0}, {"2", "OR1", 60}}};
            QCOMPARE(startOf(day, table, "1"), "It is first in OR1, which opens at 08:00.");
            QCOMPARE(startOf(day, table, "2"), "It follows case 1 in OR1, which is clean at 09:00.");
            QVERIFY(!explainStart(day, table, "3"));
            QVERIFY(!explainStart(day, {}, "2"));
        }
    }

    void theMarginThenTheStepThenSlack() {
        // The margin lasts until 60 + 0.52 × 25 = 73, and the next step is 75.
        Day day = plainDay(1, {60, 30});
        day.cases[0].sd = 25;
        QCOMPARE(startOf(day, {{{"1", "OR1", 0}, {"2", "OR1", 75}}}, "2"),
                 "It follows case 1 in OR1, and the delay margin (β) lasts until 09:13. Starts go in steps of 5 min.");
        QCOMPARE(startOf(day, {{{"1", "OR1", 0}, {"2", "OR1", 90}}}, "2"),
                 "No rule keeps it from starting at 09:15. Booking it 15 min later leaves slack for delays.");
        QVERIFY(startOf(day, {{{"1", "OR1", 0}, {"2", "OR1", 65}}}, "2").startsWith("Its booking breaks a rule."));
        day.cases[1].pin.start = 65;
        QCOMPARE(startOf(day, {{{"1", "OR1", 0}, {"2", "OR1", 65}}}, "2"), "Its start is pinned to 09:05.");
    }

    void aCaseWaitsForWhatItShares() {
        Day plain = plainDay(2, {180, 60});
        plain.cases[1].setup = 20;
        const auto second = [](const Day& day, Minutes start) {
            return startOf(day, {{{"1", "OR1", 0}, {"2", "OR2", start}}}, "2");
        };

        Day day = plain;
        day.resources = {{"C-arm", 1, 20}};
        day.cases[0].resources = day.cases[1].resources = {"C-arm"};
        QCOMPARE(second(day, 200), "It waits for C-arm, free at 11:20 after case 1.");
        day.resources[0].units = 2;
        QVERIFY(second(day, 200).startsWith("No rule keeps it from starting at 08:00."));

        // The surgeon is rested at 190, and the setup may begin 20 minutes sooner.
        day = plain;
        day.surgeons = {{"Dr A"}};
        day.cases[0].surgeon = day.cases[1].surgeon = "Dr A";
        day.cases[0].surgeonRest = 10;
        QCOMPARE(second(day, 170), "The surgery waits for Dr A, free at 11:10 after case 1.");
        day.cases[0].surgeon.clear();
        day.surgeons[0].from = 120;
        QCOMPARE(second(day, 100), "The surgery waits for Dr A, who arrives at 10:00.");

        // The one bed is free at 180 + 90, and this surgery ends 80 minutes after its start.
        day = plain;
        day.beds = {{"B1"}};
        day.cases[0].recovery = day.cases[1].recovery = 90;
        QCOMPARE(second(day, 190), "Its surgery cannot end before a bed is free, at 12:30 after case 1.");

        day = plain;
        day.settings.emergencyWait = 45;
        QCOMPARE(second(day, 135), "Until 10:15, OR2 is the only room that could take an emergency in time.");

        day = plain;
        day.cases[1].earliest = 30;
        QCOMPARE(second(day, 30), "Its earliest allowed start is 08:30.");
    }

    void aModelIsNotBlamedOnRulesThatItIgnores() {
        Day day = plainDay(1, {60, 30});
        day.settings.model = Model::stochastic;
        day.cases[1].pin.start = 60;
        day.cases[1].earliest = 90;
        QCOMPARE(startOf(day, {{{"1", "OR1", 0}, {"2", "OR1", 60}}}, "2"),
                 "It follows case 1 in OR1, which is clean at 09:00.");
    }

    void theCheckerAgreesOnWhetherACaseCouldStartEarlier() {
        std::map<StartCause, int> seen;
        for (std::uint64_t seed = 1; seed <= 60; ++seed) {
            Random random(seed);
            Day day = randomDay(seed, 12, 3);
            day.settings.model = seed % 2 ? Model::integrated : Model::makespan;
            day.settings.slot = 5;
            const Table table = bookAtRandom(day, random);
            const Minutes step = seed % 2 ? day.settings.slot : 0.5;
            for (const Booking& booking : table.bookings) {
                const StartCause cause = explainStart(day, table, booking.caseId).value_or(StartReason()).cause;
                ++seen[cause];
                QCOMPARE(mayStart(day, table, booking.caseId, booking.start - step), cause == StartCause::slack);
            }
        }
        QVERIFY(!seen.contains(StartCause::conflict));
        QVERIFY(seen.size() >= 10);
    }

    void riskIsWordedFromTheFigures() {
        Day day = plainDay(1, {60, 30});
        day.cases[0].mustDo = true;
        Evaluation evaluation;
        evaluation.simulation.cases = {{"1", 1, 0}, {"2", 0.714, 0.03, {12, 20}}};
        QCOMPARE(worded(explainRisk(day, evaluation, "1")).join(' '),
                 "Its chance of starting on time is over 99%. It must be done, so it is never cancelled.");
        QCOMPARE(worded(explainRisk(day, evaluation, "2")).join(' '),
                 "Its chance of starting on time is 71%, and its mean delay is 12 min. "
                 "Its chance of being cancelled at the last minute is 3%.");
        QVERIFY(explainRisk(day, evaluation, "3").empty());
    }

    void robustGivesItsWindow() {
        // With β = 1 it starts by 60 + 30 and ends by 90 + √(30² + 40²).
        Day day = plainDay(1, {60, 30});
        day.settings = {.model = Model::robust, .beta = 1, .reportScenarios = 100};
        day.cases[0].sd = 30;
        day.cases[1].sd = 40;
        const Evaluation evaluation = evaluate(day, {{{"1", "OR1", 0}, {"2", "OR1", 60}}});
        QCOMPARE(worded(explainRisk(day, evaluation, "2").back()),
                 "Within the delay margin (β) it starts by 09:30 and ends by 10:20.");
    }

    void theBottleneckIsWhatIsShortest() {
        Day day = plainDay(2, {200, 200});
        const Table inTurn{{{"1", "OR1", 0}, {"2", "OR2", 200}}};
        QCOMPARE(bottleneckOf(day, inTurn), "No one thing is short. Most in demand is room time: "
                                            "the list needs 6 h 40 min, and regular hours offer 16 h.");
        day.surgeons = {{"Dr A"}};
        day.cases[0].surgeon = day.cases[1].surgeon = "Dr A";
        QCOMPARE(bottleneckOf(day, inTurn),
                 "The bottleneck is Dr A: the list needs 6 h 40 min, and regular hours offer "
                 "8 h. Rooms stand idle for 3 h 20 min in all, waiting for Dr A.");
        day.settings.model = Model::robust;
        QVERIFY(bottleneckOf(day, inTurn).contains("room time"));

        day = plainDay(2, {60, 60});
        day.beds = {{"B1"}};
        day.cases[0].recovery = day.cases[1].recovery = 200;
        QVERIFY(bottleneckOf(day, inTurn).startsWith("The bottleneck is time in recovery beds: the list needs 6 h 40"));

        day = plainDay(2, {300, 300});
        day.cases[0].rooms = day.cases[1].rooms = {"OR2"};
        QCOMPARE(bottleneckOf(day, {}), "The bottleneck is OR2: the list needs 10 h, and regular hours offer 8 h.");
        day.resources = {{"Laser", 0}};
        day.cases[0].resources = {"Laser"};
        QCOMPARE(bottleneckOf(day, {}), "The bottleneck is Laser: the list needs 5 h, and regular hours offer 0 min.");
        QVERIFY(!explainBottleneck(plainDay(1, {}), {}));
    }
};

PABELLON_TEST(ExplainTest)

} // namespace pabellon::test

#include "explain_test.moc"
