#include "engine/io/day_file.h"
#include "engine/model/schedule.h"
#include "engine/planning/solve.h"
#include "tests/support/paths.h"
#include "tests/support/references.h"
#include "tests/support/registry.h"

#include <QTest>

namespace pabellon::test {

class ThesisResultsTest : public QObject {
    Q_OBJECT

    static Day instanceA() { return readDayFile(sourcePath("tests/data/thesis/a.json")).day; }

    static double publishedTableCost(const Day& day) {
        const Problem problem(day);
        return evaluate(day, toTable(problem, backToBack(problem, {{8, 4, 9, 1}, {0, 6, 2, 7, 3, 5}}))).objective;
    }

private Q_SLOTS:
    void provesEveryRobustOptimum() {
        int checked = 0;
        for (Reference reference : referencesIn(sourcePath("tests/data/thesis"))) {
            if (reference.day.settings.model != Model::robust)
                continue;
            reference.day.settings.reportScenarios = 100;
            for (const Solver solver : {Solver::exact, Solver::automatic}) {
                const Result result = solve(reference.day, {.solver = solver, .iterations = 10});
                QVERIFY(result.best && result.optimal && result.lowerBound);
                QVERIFY(std::abs(result.best->objective - reference.fields["objective"].toDouble()) <= 0.01);
                QVERIFY(std::abs(*result.lowerBound - result.best->objective) <= 1e-6);
            }
            ++checked;
        }
        QCOMPARE(checked, 22);
    }

    void simulatesEveryStochasticTable() {
        int checked = 0;
        for (const Reference& reference : referencesIn(sourcePath("tests/data/thesis"))) {
            if (reference.day.settings.model != Model::stochastic)
                continue;
            const Evaluation evaluation = evaluate(reference.day, reference.table);
            QVERIFY(evaluation.violations.empty());
            QVERIFY(std::abs(evaluation.simulation.mean / reference.fields["mean"].toDouble() - 1) <= 0.01);
            QVERIFY(std::abs(evaluation.simulation.sd / reference.fields["sd"].toDouble() - 1) <= 0.03);
            ++checked;
        }
        QCOMPARE(checked, 12);
    }

    void searchesMatchThePublishedTable() {
        const Day day = instanceA();
        const double published = publishedTableCost(day);
        for (const SolveOptions& options : {SolveOptions{.solver = Solver::classic}, SolveOptions{.iterations = 500}}) {
            const Result result = solve(day, options);
            QVERIFY(result.best);
            QVERIFY(result.best->objective <= 1.005 * published);
        }
    }

    void provesInstanceAOnAThousandScenarios() {
        const Day day = instanceA();
        const Result result = solve(day, {.solver = Solver::exact, .iterations = 0});
        QVERIFY(result.best && result.optimal);
        QVERIFY(result.best->objective <= 1.005 * publishedTableCost(day));
    }

    void classicRobustComesCloseToTheOptimum() {
        Day day = instanceA();
        day.settings.model = Model::robust;
        const Result result = solve(day, {.solver = Solver::classic});
        QVERIFY(result.best && !result.optimal);
        QVERIFY(std::abs(result.best->objective / 1626.647 - 1) <= 0.005);
    }
};

PABELLON_TEST(ThesisResultsTest)

} // namespace pabellon::test

#include "thesis_results_test.moc"
