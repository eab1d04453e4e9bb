#include "engine/planning/solve.h"
#include "engine/rules/checker.h"
#include "tests/support/messages.h"
#include "tests/support/practice_days.h"
#include "tests/support/registry.h"

namespace pabellon::test {

/// Teams, blocks, continuity and statuses.
class PracticeTest : public QObject {
    Q_OBJECT

    static Result solved(const Day& day) { return solve(quickDay(day), {.iterations = 40}); }
    static Evaluation bestOf(const Day& day) { return solved(day).best.value_or(Evaluation()); }

    static std::vector<Rule> broken(const Day& day, const Table& table) {
        std::vector<Rule> rules;
        for (const Violation& violation : check(day, table))
            rules.push_back(violation.rule);
        return rules;
    }

private Q_SLOTS:
    static void aSurgeonWithTwoTeamsRunsTwoRoomsWithinTheirHours() {
        Day day = plainDay(2, {100, 100});
        day.surgeons = {{.id = "S", .from = 30.0}};
        day.cases[0].surgeon = day.cases[1].surgeon = "S";
        const Table table{{{"1", "OR1", 30}, {"2", "OR2", 30}}};
        QCOMPARE(broken(day, table), std::vector{Rule::surgeon});
        day.cases[1].team = "Residents";
        QVERIFY(broken(day, table).empty());
        QCOMPARE(evaluate(quickDay(day), table).simulation.theatre.onTimeShare, 1.0);
        QCOMPARE(broken(day, {{{"1", "OR1", 30}, {"2", "OR2", 0}}}), std::vector{Rule::surgeon});
        day.cases[0].team = "Residents";
        QCOMPARE(evaluate(quickDay(day), table).simulation.cases[1].delay.mean, 100.0);
    }

    static void aBlockAdmitsOnlyThoseItLists() {
        Day day = plainDay(1, {60});
        day.surgeons = {{.id = "S"}};
        day.cases[0].surgeon = "S";
        day.cases[0].specialty = "Urology";
        const auto breaks = [&day](const Block& block, Minutes start) {
            day.blocks = {block};
            return broken(day, {{{"1", "OR1", start}}}) == std::vector{Rule::block};
        };
        QVERIFY(breaks({"OR1", 100, 200}, 45) && breaks({"OR1", 100, 200, {"ENT"}, {"T"}}, 195));
        QVERIFY(!breaks({"OR1", 100, 200}, 40) && !breaks({"OR1", 100, 200}, 200));
        QVERIFY(!breaks({"OR1", 100, 200, {"Urology"}}, 100) && !breaks({"OR1", 100, 200, {}, {"S"}}, 100));
        QVERIFY(!breaks({"OR1", 100, 200, {"ENT"}, {}, true}, 100));
        day.blocks = {{"OR1", 50, 122}};
        day.cases[0].mustDo = true;
        QCOMPARE(bestOf(day).table.bookings.at(0).start, 125.0);
    }

    static void continuityIsCountedAndPricedOutsideTheta() {
        // Team A goes from OR1 to OR2 and waits 20 minutes; OR2 changes specialty once, as case 4 names none.
        Day day = plainDay(2, {60, 60, 60, 60});
        day.settings = newDaySettings();
        day.settings.emergencyRate = 0;
        day.settings.theta = 0;
        day.cases[0].team = day.cases[2].team = "A";
        day.cases[0].specialty = day.cases[2].specialty = "ENT";
        day.cases[1].specialty = "Urology";
        const Evaluation evaluation =
            evaluate(quickDay(day), {{{"1", "OR1", 0}, {"2", "OR2", 0}, {"3", "OR2", 80}, {"4", "OR2", 140}}});
        const Continuity& counts = evaluation.continuity;
        QCOMPARE(std::tuple(counts.roomChanges, counts.specialtyChanges, counts.teamIdle), std::tuple(1, 1, 20.0));
        QCOMPARE(evaluation.objective, 40 + 30 + 0.5 * 20);
        day.settings.theta = 1;
        QCOMPARE(bestOf(day).continuity.cost, 0.0);
    }

    static void theSearchPricesContinuityAsTheReportDoes() {
        int compared = 0;
        for (int seed = 0; seed < 40; ++seed) {
            Day day = withTeamsAndBlocks(randomDay(seed, 10, 3), seed);
            day.beds.clear();
            day.settings.emergencyRate = 0;
            day.settings.cancelRule = CancelRule::never;
            for (Case& item : day.cases)
                item.sd = 0;
            const Result result = solve(day, {.iterations = 5});
            if (!result.best)
                continue;
            QVERIFY(std::abs(result.estimate - result.best->objective) < 0.1);
            compared += result.best->continuity.cost > 0 ? 1 : 0;
        }
        QVERIFY(compared >= 15);
    }

    static void aTeamKeepsItsRoomUnlessMovingSavesEnough() {
        // The other room is 4 cheaper, which is less than a seventh of a room change.
        Day day = quickDay(plainDay(2, {100}));
        day.rooms[0].cost = 0.96;
        day.settings.roomChangeCost = 40;
        const auto roomWith = [&day](bool keepRooms) {
            const Result result =
                solve(day, {.iterations = 20, .startFrom = {Table{{Booking{"1", "OR2", 0}}}}, .keepRooms = keepRooms});
            return result.best.value_or(Evaluation()).table.bookings.at(0).room;
        };
        QCOMPARE(roomWith(true), "OR2");
        QCOMPARE(roomWith(false), "OR1");
    }

    static void overfullBlocksAreNamed() {
        Day day = plainDay(2, {305, 305});
        day.cases[0].specialty = day.cases[1].specialty = "Urology";
        day.blocks = {{"OR1", 0, 480, {"Urology"}}, {"OR2", 0, 600, {"ENT"}}};
        const char* cause = "Urology has 610 minutes of cases and 480 in its blocks.";
        PABELLON_MENTIONS(worded(solved(day).notes).join(' '), cause);
        day.settings.allowPostponing = false;
        day.cases[0].latest = day.cases[1].latest = 200;
        PABELLON_MENTIONS(worded(solved(day).obstacles).join(' '), cause);
        day.cases[0].rooms = {"OR2"};
        PABELLON_MENTIONS(worded(solved(day).obstacles).join(' '), "blocks keep it out of its rooms");
    }

    static void aModelThatIgnoresBlocksSaysSo() {
        Day day = plainDay(1, {60});
        day.blocks = {{"OR1", 0, 100}};
        day.settings.model = Model::robust;
        PABELLON_MENTIONS(worded(solved(day).notes).join(' '), "neither blocks nor teams");
        QCOMPARE(bestOf(day).clashes.at(0).rule, Rule::block);
    }

    static void noModelBooksACaseThatIsNotPlanned() {
        for (const Model model : {Model::integrated, Model::makespan, Model::robust, Model::stochastic}) {
            Day day = plainDay(1, {60, 100, 100, 100, 40});
            day.settings.model = model;
            day.settings.allowPostponing = false;
            day.cases[1].status = Status::standby;
            day.cases[2].status = Status::postponed;
            day.cases[3].status = Status::suspended;
            day.cases[4].origins["postponed"] = "hand";
            const Result result = solved(day);
            const Evaluation best = result.best.value_or(Evaluation());
            QVERIFY(best.table == Table({{{"1", "OR1", 0}}, {"3", "5"}}));
            QCOMPARE(best.objective, 60 + (model == Model::makespan ? 0 : 0.5 * 5 * 140));
            QCOMPARE(result.estimate, best.objective);
            QCOMPARE(broken(day, {{{"1", "OR1", 0}, {"2", "OR1", 60}}}), std::vector{Rule::table});
        }
    }

    static void aStandbyCaseGetsItsRoomAndChance() {
        // After case 2 there are 100 minutes left, which is the median of the standby case: 104.4 / √1.09.
        Day day = plainDay(2, {450, 380, 104.4});
        day.cases[2].sd.reset();
        day.cases[2].status = Status::standby;
        const Table table{{{"1", "OR1", 0}, {"2", "OR2", 0}}};
        const Standby standby = evaluate(quickDay(day), table).standby.at(0);
        QCOMPARE(standby.room, "OR2");
        QVERIFY(std::abs(standby.chance - 0.5) < 0.01);
        day.cases[0].team = day.cases[2].team = "A";
        QVERIFY(evaluate(quickDay(day), table).standby.at(0).chance < 0.01);
    }

    static void onePatientIsNeverInTwoRoomsAtOnce() {
        Day day = plainDay(2, {60, 60});
        day.cases[0].patient = day.cases[1].patient = "Made up";
        const Table table{{{"1", "OR1", 0}, {"2", "OR2", 30}}};
        QVERIFY(broken(day, table).empty());
        QCOMPARE(adviceOn(day, table).at(0).rule, Rule::patient);
        day.cases[0].patientId = "11.111.111-k";
        day.cases[1].patientId = "11111111K";
        QCOMPARE(broken(day, table), std::vector{Rule::patient});
        QCOMPARE(bestOf(day).table.bookings.size(), 2);
    }
};

PABELLON_TEST(PracticeTest)

} // namespace pabellon::test

#include "practice_test.moc"
