#include "app/day_input.h"
#include "app/result_text.h"
#include "app/search_input.h"
#include "engine/io/day_file.h"

#include <QCoreApplication>
#include <QElapsedTimer>

namespace pabellon {
namespace {

struct EvaluateText {
    Q_DECLARE_TR_FUNCTIONS(EvaluateText)
};

ExitStatus runEvaluate(const Arguments& arguments) {
    const Day day = dayFrom(arguments);
    const std::optional<Table> table = arguments.has("table") ? readTableFile(arguments.text("table")) : day.table;
    if (!table)
        throw InputError(Message{
            PABELLON_TEXT("Engine", "%1 has no table. Give one with --table, or make one with “pabellon solve”."),
            {arguments.file.toStdString()}});
    const SolveOptions options = solveOptionsFrom(arguments);
    QElapsedTimer timer;
    timer.start();
    Result result{.model = day.settings.model,
                  .best = evaluate(day, *table, {options.seed, options.threads, options.timeLimit, options.stop})};
    result.seconds = static_cast<double>(timer.nsecsElapsed()) / 1e9;
    return printResult(day, result, arguments);
}

} // namespace

Command evaluateCommand() {
    Options simulating = searchOptions();
    std::erase_if(simulating,
                  [](const Option& option) { return option.name == "solver" || option.name == "iterations"; });
    return {"evaluate", EvaluateText::tr("Check a table against the rules, and simulate it"), EvaluateText::tr("FILE"),
            Options{{"table", EvaluateText::tr("RESULT"),
                     EvaluateText::tr("A JSON file with the table; by default, the day's own")},
                    jsonOption()} +
                simulating + dayOptions(),
            runEvaluate};
}

} // namespace pabellon
