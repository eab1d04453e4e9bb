// A program written against the public headers of the release. It must keep compiling and passing, unedited. Its values
// are built by position, so that a member put anywhere but at the end breaks it.
#include "engine/io/day_file.h"
#include "engine/io/wording.h"
#include "engine/model/day.h"
#include "engine/model/figures.h"
#include "engine/model/message.h"
#include "engine/model/settings.h"
#include "engine/model/table.h"
#include "engine/model/validation.h"
#include "engine/model/violation.h"
#include "engine/planning/evaluate.h"
#include "engine/planning/solve.h"
#include "engine/rules/checker.h"

#include <QCoreApplication>
#include <QLocale>
#include <QTemporaryDir>

#include <cmath>
#include <iostream>

namespace {

using namespace pabellon;

int failures = 0;

void expect(bool holds, const char* what) {
    if (!holds) {
        std::cerr << "Broken: " << what << '\n';
        ++failures;
    }
}

#define EXPECT(...) expect((__VA_ARGS__), #__VA_ARGS__)

Day madeUpDay() {
    const Settings settings{Model::integrated,
                            0,
                            0.9,
                            1,
                            0.0,
                            80,
                            {},
                            5,
                            0.5,
                            1.75,
                            7,
                            CancelRule::cost,
                            true,
                            Distribution::lognormal,
                            DurationLimits{0.5, 2},
                            64,
                            100,
                            2.0,
                            "$",
                            {}};
    const Case first{"1",       60,        0.0,
                     10,        20,        30,
                     5,         "Made up", "Hip",
                     "Ortho",   "A note",  "S",
                     {"C-arm"}, {"A"},     "pacu",
                     true,      true,      Order::early,
                     0.0,       100.0,     Pin{"A", 0.0, {}},
                     2.0,       900.0,     {{"mean", "list"}},
                     {}};
    return {"Made up",
            "2026-03-02",
            480,
            {Room{"A", 0, 480, 120, 1, true, {}}},
            {Bed{"B", "pacu", {}}},
            {Surgeon{"S", 0.0, 400.0, {}}},
            {Resource{"C-arm", 1, 10, {}}},
            {first, Case{"2", 30, 0.0}},
            settings,
            Table{{Booking{"1", "A", 0, "B", {{"C-arm", 1}}, {}}, Booking{"2", "A", 90}}, {}},
            false,
            {}};
}

void values(const Day& day) {
    const Case& item = day.cases[0];
    EXPECT(item.length() == 90 && item.sdOrDefault() == 0 && item.weightOrDefault() == 2 && item.pin.any());
    EXPECT(item.cancelCostOrDefault() == 900 && item.recovery == 30 && item.surgeonRest == 5 && item.latest == 100);
    EXPECT(item.patient == "Made up" && item.procedure == "Hip" && item.specialty == "Ortho" && item.notes == "A note");
    EXPECT(day.rooms[0].close() == 480 && day.rooms[0].limit() == 600 && day.clock(30) == ClockTime{510});
    EXPECT(day.settings.alpha == 0.9 && day.settings.reportScenarios == 100 && day.settings.currency == "$");
    EXPECT(day.emergencyRate() == 0 && !day.mayPostpone(item) && indexOf(day.cases, "2") == 1);
    EXPECT(day.table->find("2")->start == 90 && booksEverything(Model::makespan) && newDayAlpha == 0.8);
    EXPECT(modelNames[3] == "stochastic" && cancelRuleNames[2] == "never" && distributionNames[1] == "normal");
    EXPECT(orderNames[2] == "late" && solverNames[static_cast<std::size_t>(Solver::cp)] == "cp");
    EXPECT(static_cast<int>(Rule::start) == 13 && ruleNames[13] == "start" && onTimeMargin == 5);
    EXPECT(costPartCount == 6 && costPartNames[static_cast<std::size_t>(CostPart::postponed)] == "postponed");

    EXPECT(CaseFigures{"1", 1, 0, Spread{2, 3}, 4}.finishP90 == 4);
    EXPECT(UseFigures{"A", 1, 2, 3, 4, 5, 6, 7, 8, {}, 9}.finishP90 == 9);
    EXPECT(EmergencyFigures{1, 2, 3, 4, 5, {6, 7}}.waitBeyondLimit.sd == 7);
    EXPECT(Simulation{1, 2, 3, 4, 5, {}, {}, {}, {}, {}, {}, 6, 7, {8, 9}}.closingDelay.sd == 9);
    EXPECT(Replay{{{"1", "A", false, 1, 2, 3, 4, "B"}}, {{"A", 1, 2, 3}}, 5}.visits[0].bed == "B");
    EXPECT(Evaluation{{}, 1, {}, {}, {RobustWindow{"1", 2, 3}}, {4}}.simulation.scenarios == 4);
    EXPECT(Result{Model::robust, Solver::exact, {}, {}, {}, {}, false, 1.0, true, 2, 3, 4, {}}.tablesScored == 4);
    EXPECT(Progress{{}, 1, 2.0, 3}.seconds == 3 && Violation{Rule::bed, {"1"}, {"x", {}}}.message.pattern == "x");
}

void validation(Day day) {
    EXPECT(validate(day).empty());
    day.cases[1].mean = -1;
    const Fault fault = validate(day).at(0);
    EXPECT(fault.section == Section::cases && fault.index == 1 && fault.field == "mean");
    EXPECT(fault.message == located(Section::cases, "2", "mean", fault.cause));
    EXPECT(worded(tooMany(7)).contains('7'));
    try {
        requireValid(day);
        EXPECT(false);
    } catch (const InputError& error) {
        EXPECT(error.messages() == std::vector{fault.message} && *error.what() != '\0');
    }
}

void planning(const Day& day) {
    int reports = 0;
    const Result result = solve(day, SolveOptions{Solver::automatic,
                                                  60.0,
                                                  5,
                                                  1,
                                                  1,
                                                  {*day.table},
                                                  true,
                                                  {},
                                                  [&reports](const Progress& /*unused*/) { ++reports; },
                                                  nullptr});
    // The room is held for 90 + 30 minutes, at 1 a minute.
    EXPECT(result.best && result.best->objective == 120 && result.best->table == *day.table && reports > 0);
    EXPECT(solves(Solver::exact, Model::robust) && !solves(Solver::cp, Model::robust));
    const Evaluation evaluation = evaluate(day, *day.table, EvaluateOptions{1, 1, 60.0, {}});
    EXPECT(evaluation.simulation.part(CostPart::regular) == Spread{120, 0} && evaluation.violations.empty());
    EXPECT(replay(day, *day.table, 0).cost == 120 && replay(day, *day.table, 0, 2).visits.size() == 2);
    EXPECT(completed(day, {{{"1", "A", 0}}}).postponed == std::vector<std::string>{"2"});
    EXPECT(check(day, {{{"1", "A", 0}, {"2", "A", 50}}}).at(0).rule == Rule::overlap);
    EXPECT(clashesOutsideModel(day, *day.table).empty() && emergencyWaitsAt(day, *day.table, {30}).at(0) == 60);
}

void files(const Day& day) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("day.pabellon");
    writeDayFile(path, day);
    EXPECT(isDayFile(path) && readDayFile(path, Validation::skip).day == day && readTableFile(path) == *day.table);
    const LoadedDay loaded = parseDay(dayToJson(day), Validation::require);
    EXPECT(loaded.day == day && loaded.warnings.empty());
    Settings settings;
    applySetting(settings, settingNames().at(1), "1.5");
    EXPECT(settings.beta == 1.5);
}

void wording(const Day& day) {
    const Message message{PABELLON_TEXT("Engine", "%1 %2 %3 %4"), {"a", 1, ClockTime{90}, Duration{90}}};
    EXPECT(worded(message) == "a 1 01:30 1 h 30 min" && worded(std::vector{message}).size() == 1);
    EXPECT(clockText({1500}) == "01:00 +1" && durationText(45) == "45 min" && numberText(1.26, 1) == "1.3");
    EXPECT(percentText(0.5) == "50%" && costText(10, day.settings) == "$20" && dateText(day.date).contains("March"));
    EXPECT(modelText(Model::robust) == "Robust" && costPartText(CostPart::waiting) == "Waiting");
}

} // namespace

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));
    try {
        for (const auto part : {values, planning, files, wording})
            part(madeUpDay());
        validation(madeUpDay());
    } catch (const std::exception& error) {
        expect(false, error.what());
    }
    return failures;
}
