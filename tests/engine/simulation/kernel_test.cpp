#include "engine/planning/solve.h"
#include "engine/search/sequences/step_writer.h"
#include "engine/simulation/simulated_day.h"
#include "tests/support/days.h"
#include "tests/support/registry.h"

#include <hwy/targets.h>

#include <QTest>

namespace pabellon::test {

class KernelTest : public QObject {
    Q_OBJECT

    /// A first sequences of a day, ready for the kernel.
    struct Prepared {
        explicit Prepared(const Day& day) : problem(day), writer(problem), state(writer.rowCount()) {
            Random random(1);
            sequences = completeSequences(problem, {}, random);
            Booker(problem).book(sequences, times);
            stepList = writer.write(sequences, times);
        }

        Problem problem;
        StepWriter writer;
        std::vector<BatchRow> state;
        Sequences sequences;
        StartTimes times;
        StepList stepList;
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
                const BatchSums expected = estimateBatchPlainly(day.stepList, batch, reference, day.state, plain);
                const BatchSums sums = estimateBatch(day.stepList, batch, reference, day.state, vector);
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
            Schedule schedule(source.cases.size());
            for (const int job : day.times.booked)
                schedule[job] = {
                    .room = day.sequences.listOf[job], .start = day.times.start[job], .units = day.writer.unitsOf(job)};
            if (!day.times.missed.empty())
                continue;

            const Scenarios scenarios(day.problem, {3, batchSize});
            ScenarioBatch batch{.surgery = std::vector<BatchRow>(schedule.size())};
            for (int job = 0; job < countOf(schedule); ++job)
                std::copy_n(scenarios.surgery(job), batchSize, batch.surgery[job].values.begin());
            BatchRow costs;
            estimateBatch(day.stepList, batch, {}, day.state, costs);
            const auto exact = SimulatedDay::of(day.problem, schedule);
            for (int scenario = 0; scenario < batchSize; ++scenario)
                QVERIFY(
                    near(costs.values[scenario] + day.times.postponingCost, total(exact->run(scenarios, scenario))));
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
