#include "engine/planning/evaluate.h"
#include "engine/simulation/moments.h"
#include "engine/simulation/normal.h"
#include "engine/simulation/simulated_day.h"
#include "tests/support/days.h"
#include "tests/support/registry.h"

#include <QTest>

namespace pabellon::test {

class SimulationTest : public QObject {
    Q_OBJECT

    static Simulation simulated(Day day, const Table& table, int scenarios = 4) {
        day.settings.reportScenarios = scenarios;
        return evaluate(day, table).simulation;
    }

    static Moments durationsOf(const Day& day) {
        const Scenarios scenarios(Problem(day), Sample::forReport(1, 20000));
        Moments durations;
        for (int scenario = 0; scenario < scenarios.count(); ++scenario)
            durations.add(scenarios.surgery(0)[scenario]);
        return durations;
    }

private Q_SLOTS:
    static void pricesRegularTimeOvertimeAndPostponing() {
        Day day = plainDay(2, {620, 100});
        day.rooms[0].cost = 2;
        day.cases[0].weight = 3;
        const Simulation figures = simulated(day, {{{"1", "OR1", 0}}});
        QCOMPARE(figures.part(CostPart::regular).mean, 2.0 * 480);
        QCOMPARE(figures.part(CostPart::overtime).mean, 3 * 1.75 * 120);
        QCOMPARE(figures.part(CostPart::additional).mean, 3 * 7.0 * 20);
        QCOMPARE(figures.part(CostPart::postponed).mean, 0.5 * 5 * 100);
        QCOMPARE(figures.mean, 960.0 + 630 + 420 + 250);
        QCOMPARE(figures.sd, 0.0);
        QCOMPARE(figures.rooms[0].overtime, 140.0);
        QCOMPARE(figures.theatre.utilisation, 0.5);
    }

    static void aCaseWaitsForItsSurgeonLessItsOwnSetup() {
        // The surgeon is rested at 100 + 15, so case 2 enters at 115 − 20 = 95, having been booked at 30.
        Day day = plainDay(2, {100, 50});
        day.surgeons = {{.id = "S"}};
        day.cases[0].surgeon = day.cases[1].surgeon = "S";
        day.cases[0].surgeonRest = 15;
        day.cases[1].setup = 20;
        const Simulation figures = simulated(day, {{{"1", "OR1", 0}, {"2", "OR2", 30}}});
        QCOMPARE(figures.cases[1].delay.mean, 65.0);
        QCOMPARE(figures.mean, 100 + 165 + 0.5 * 65);
        QCOMPARE(figures.closingDelay.mean, 65.0);
    }

    static void onlyARoomsFirstCaseHasTheStartDelay() {
        Day day = plainDay(1, {60, 60});
        day.settings.startDelay = {20, 10};
        const Simulation figures = simulated(day, {{{"1", "OR1", 30}, {"2", "OR1", 300}}}, 4000);
        QVERIFY(std::abs(figures.cases[0].delay.mean - 20) < 0.1 && std::abs(figures.cases[0].delay.sd - 10) < 0.2);
        QCOMPARE(figures.cases[1].delay.mean, 0.0);
        // The median of the delay is 20 / √1.25, and its 90th percentile is e^(1.2816 × 0.4724) times that.
        QVERIFY(std::abs(figures.cases[0].entry.p50 - (30 + 17.89)) < 0.1);
        QVERIFY(std::abs(figures.cases[0].end.p90 - (90 + 32.77)) < 0.2);
        QVERIFY(std::abs(figures.cases[0].entry.p10 - (30 + 9.76)) < 0.1);
    }

    static void setupAndCleaningVaryIndependently() {
        Day day = plainDay(1, {60});
        day.cases[0].setup = day.cases[0].cleaning = 30;
        day.cases[0].setupSd = 6;
        day.cases[0].cleaningSd = 8;
        const Simulation figures = simulated(day, {{{"1", "OR1", 0}}}, 4000);
        QVERIFY(std::abs(figures.mean - 120) < 0.1 && std::abs(figures.sd - 10) < 0.3);
    }

    static void aPatientWhoDoesNotComeHoldsAndCostsNothing() {
        // Case 2 would wait for its team until 300, and keep case 3 waiting behind it.
        Day day = plainDay(2, {300, 60, 60});
        day.cases[0].team = day.cases[1].team = "A";
        day.cases[1].noShow = 1;
        const Table table{{{"1", "OR1", 0}, {"2", "OR2", 10}, {"3", "OR2", 70}}};
        const Simulation figures = simulated(day, table);
        QCOMPARE(figures.mean, 300.0 + 130);
        QCOMPARE(figures.cases[1].cancelChance, 0.0);
        QCOMPARE(figures.theatre.onTimeShare, 1.0);
        QVERIFY(replay(day, table, 0).visits[1].noShow);
    }

    static void aCaseWaitsForItsUnitsTurnaround() {
        Day day = plainDay(2, {100, 50});
        day.resources = {{"C-arm", 1, 25}};
        day.cases[0].resources = day.cases[1].resources = {"C-arm"};
        QCOMPARE(simulated(day, {{{"1", "OR1", 0}, {"2", "OR2", 30}}}).cases[1].delay.mean, 95.0);
    }

    static void aPatientWithNoBedBlocksTheRoom() {
        // Patient 1 holds the bed over [50, 150). Patient 2 ends at 60 and has recovered by 90 without it. Patient 3
        // enters at 90, ends at 130, and takes the bed at 150.
        Day day = plainDay(2, {50, 60, 40});
        day.beds = {{.id = "B"}};
        day.cases[0].recovery = day.cases[2].recovery = 100;
        day.cases[1].recovery = 30;
        const Table table{{{"1", "OR1", 0}, {"2", "OR2", 0}, {"3", "OR2", 60}}};
        const Replay played = replay(day, table, 0);
        QCOMPARE(played.visits[1].leftRoom, 90.0);
        QCOMPARE(played.visits[1].bed, "");
        QCOMPARE(played.visits[2].leftRoom, 150.0);
        QCOMPARE(played.visits[2].bed, "B");
        QCOMPARE(simulated(day, table).theatre.blocked, 30.0 + 20);
        QCOMPARE(simulated(day, table).peakBeds, 2.0);
    }

    static void eachCancellingRuleDrawsItsOwnLine() {
        // Case 2 would run over [590, 610): 10 of overtime and 10 past the limit cost 87.5, under its 100.
        Day day = plainDay(1, {590, 20});
        const Table table{{{"1", "OR1", 0}, {"2", "OR1", 590}}};
        QCOMPARE(simulated(day, table).cases[1].cancelChance, 0.0);
        day.cases[1].cancelCost = 87;
        QCOMPARE(simulated(day, table).part(CostPart::cancelled).mean, 87.0);
        day.settings.cancelRule = CancelRule::never;
        QCOMPARE(simulated(day, table).cases[1].cancelChance, 0.0);
        day.settings.cancelRule = CancelRule::time;
        day.cases[1].cancelCost = 5000;
        QCOMPARE(simulated(day, table).cases[1].cancelChance, 1.0);
        day.cases[1].mustDo = true;
        QCOMPARE(simulated(day, table).cases[1].cancelChance, 0.0);
    }

    static void theCancelWindowIsTheCancellingRule() {
        for (int seed = 0; seed < 40; ++seed) {
            Day day = randomDay(seed, 6, 2);
            day.settings.additionalCost = seed % 2 == 0 ? 7 : 0.5;
            day.cases[0].cancelCost = 10 * seed;
            const Problem problem(day);
            for (int job = 0; job < problem.jobCount(); ++job) {
                const auto [after, until] = problem.cancelWindow(job, 1);
                for (int step = 0; step < 140; ++step) {
                    const Minutes entry = 7.13 * step + 0.001;
                    QCOMPARE(entry > after && entry < until, problem.cancels(job, 1, entry));
                }
            }
        }
    }

    static void emergenciesTakeTheFirstCleanRoomAheadOfElectives() {
        Day day = plainDay(2, {200, 200, 300});
        day.settings.emergencyRate = 3;
        const Table table{{{"1", "OR1", 0}, {"2", "OR1", 200}, {"3", "OR2", 0}}};
        int seen = 0;
        for (int scenario = 0; scenario < 300; ++scenario) {
            const Replay played = replay(day, table, scenario);
            if (played.emergencies.empty())
                continue;
            const Replay::Emergency& first = played.emergencies.front();
            const Minutes arrival = first.arrival;
            QCOMPARE(first.entered, arrival <= 0 ? 0 : arrival <= 200 ? 200 : std::max(arrival, 300.0));
            QCOMPARE(first.room, arrival > 200 && arrival < 400 ? "OR2" : "OR1");
            ++seen;
        }
        QVERIFY(seen > 250);
    }

    static void theTwoDaysAgreeOnOneRoom() {
        Day day = plainDay(1, {150, 120, 140, 130});
        for (Case& item : day.cases)
            item.sd = 60;
        const Table table{{{"1", "OR1", 0}, {"2", "OR1", 150}, {"3", "OR1", 270}, {"4", "OR1", 410}}};
        const Simulation integrated = simulated(day, table, 500);
        day.settings.model = Model::stochastic;
        QCOMPARE(simulated(day, table, 500).costs, integrated.costs);
        QVERIFY(integrated.theatre.cancelChance > 0);
    }

    static void durationsHaveTheirMeanAndSd() {
        Day day = plainDay(1, {100});
        day.cases[0].sd = 25;
        for (const Distribution distribution : {Distribution::lognormal, Distribution::normal}) {
            day.settings.distribution = distribution;
            QVERIFY(std::abs(durationsOf(day).mean() - 100) < 0.05);
            QVERIFY(std::abs(durationsOf(day).sd() - 25) < 0.15);
        }
        // Redrawing what lies below the mean of a normal leaves a half-normal: its mean is 100 + 25·√(2/π).
        day.settings.durationLimits = DurationLimits{1, 10};
        QVERIFY(std::abs(durationsOf(day).mean() - 119.947) < 0.05);
    }

    static void theQuantileInvertsTheChance() {
        for (int step = -600; step <= 600; step += 7)
            QVERIFY(std::abs(normalQuantile(normalChance(step / 100.0)) - step / 100.0) < 2e-4);
    }

    static void figuresDoNotDependOnThreadsAndAReplayIsOneOfThem() {
        Day day = randomDay(3, 8, 3);
        day.settings.reportScenarios = 3000;
        const Table table{{{"1", "OR1", 60}, {"2", "OR1", 200}, {"3", "OR2", 60}, {"4", "OR3", 60}}};
        const Simulation one = evaluate(day, table, {.threads = 1}).simulation;
        const Simulation two = evaluate(day, table, {.threads = 2}).simulation;
        QCOMPARE(one.costs, two.costs);
        QVERIFY(one.parts == two.parts);
        QCOMPARE(replay(day, table, 2345).cost, one.costs[2345]);
    }
};

PABELLON_TEST(SimulationTest)

} // namespace pabellon::test

#include "simulation_test.moc"
