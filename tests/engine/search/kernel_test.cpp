#include "engine/planning/solve.h"
#include "engine/search/timetable/programme_writer.h"
#include "engine/simulation/simulated_day.h"
#include "tests/support/days.h"
#include "tests/support/registry.h"

#include <hwy/targets.h>

#include <QTest>

namespace pabellon::test {

class KernelTest : public QObject {
    Q_OBJECT

    /// A first lineup of a day, ready for the kernel.
    struct Prepared {
        explicit Prepared(const Day& day) : problem(day), writer(problem), state(writer.rowCount()) {
            Random random(1);
            lineup = completeLineup(problem, {}, random);
            Booker(problem).book(lineup, timetable);
            programme = writer.write(lineup, timetable);
        }

        Problem problem;
        ProgrammeWriter writer;
        std::vector<BatchRow> state;
        Lineup lineup;
        Timetable timetable;
        Programme programme;
    };

    static Day crowdedDay(int seed) {
        Day day = randomDay(seed, 18, 3);
        for (Case& item : day.cases) {
            item.priority = false;
            item.pin = {};
        }
        day.settings.alpha = 1;
        return day;
    }

    static bool near(double value, double expected) {
        return std::abs(value - expected) <= 0.05 + 1e-4 * std::abs(expected);
    }

private Q_SLOTS:
    static void cleanup() { hwy::SetSupportedTargetsForTest(0); }

    static void everyTargetAgreesWithThePlainVersion() {
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            for (int seed = 0; seed < 40; ++seed) {
                Prepared day(crowdedDay(seed));
                const ScenarioBatch batch = drawBatches(day.problem, {7, batchSize}).front();
                BatchRow reference;
                reference.values.fill(100);
                BatchRow plain;
                BatchRow vector;
                const BatchSums expected = estimateBatchPlainly(day.programme, batch, reference, day.state, plain);
                const BatchSums sums = estimateBatch(day.programme, batch, reference, day.state, vector);
                for (int scenario = 0; scenario < batchSize; ++scenario)
                    QVERIFY2(near(vector.values[scenario], plain.values[scenario]), hwy::TargetName(target));
                QVERIFY(near(sums.difference, expected.difference) && near(sums.squares, expected.squares) &&
                        near(sums.products, expected.products));
            }
        }
    }

    static void withoutBedsOrEmergenciesTheEstimateIsTheExactDay() {
        for (int seed = 0; seed < 40; ++seed) {
            Day source = crowdedDay(seed);
            source.beds.clear();
            source.settings.emergencyRate = 0;
            source.settings.cancelRule = CancelRule::never;
            for (Case& item : source.cases)
                item.setup = 10;
            Prepared day(source);
            Plan plan(source.cases.size());
            for (const int job : day.timetable.booked)
                plan[job] = {.room = day.lineup.listOf[job],
                             .start = day.timetable.start[job],
                             .units = day.writer.unitsOf(job)};
            if (!day.timetable.missed.empty())
                continue;

            const Scenarios scenarios(day.problem, {3, batchSize});
            ScenarioBatch batch{.surgery = std::vector<BatchRow>(plan.size())};
            for (int job = 0; job < countOf(plan); ++job)
                std::copy_n(scenarios.surgery(job), batchSize, batch.surgery[job].values.begin());
            BatchRow costs;
            estimateBatch(day.programme, batch, {}, day.state, costs);
            const auto exact = SimulatedDay::of(day.problem, plan);
            for (int scenario = 0; scenario < batchSize; ++scenario)
                QVERIFY(near(costs.values[scenario] + day.timetable.postponingCost,
                             total(exact->run(scenarios, scenario))));
        }
    }

    static void withThemItStaysClose() {
        double gaps = 0;
        int days = 0;
        for (int seed = 0; seed < 12; ++seed) {
            Day day = crowdedDay(seed);
            day.settings.theta = 1;
            day.settings.scenarios = 500;
            day.settings.reportScenarios = 4000;
            const Result result = solve(day, {.iterations = 20, .compareKeepingEveryone = false});
            if (!result.best)
                continue;
            gaps += std::abs(result.estimate / result.best->objective - 1);
            ++days;
        }
        QVERIFY(days >= 8);
        QVERIFY2(gaps / days < 0.02, qPrintable(QString::number(gaps / days)));
    }
};

PABELLON_TEST(KernelTest)

} // namespace pabellon::test

#include "kernel_test.moc"
