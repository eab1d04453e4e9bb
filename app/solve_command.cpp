#include "app/solve_command.h"

#include "app/console.h"
#include "app/day_input.h"
#include "app/result_text.h"
#include "app/search_input.h"
#include "engine/io/day_file.h"
#include "engine/io/wording.h"

#include <QCoreApplication>

namespace pabellon {
namespace {

struct SolveText {
    Q_DECLARE_TR_FUNCTIONS(SolveText)
};

} // namespace

ExitStatus solveAndPrint(Day day, const Arguments& arguments) {
    SolveOptions options = solveOptionsFrom(arguments);
    if (day.table)
        options.startFrom = {*day.table};
    options.onProgress = [](const Progress& progress) {
        showProgress(SolveText::tr("Improving… about %1 after %2 s (Ctrl-C keeps it)")
                         .arg(numberText(progress.estimate), numberText(progress.seconds, 1)));
    };
    const Result result = solve(day, options);
    showProgress({});
    const ExitStatus status = printResult(day, result, arguments);
    if (result.best && arguments.has("output")) {
        day.approved = day.approved && day.table == result.best->table;
        day.table = result.best->table;
        writeDayFile(arguments.text("output"), day);
    }
    return status;
}

Command solveCommand() {
    return {"solve", SolveText::tr("Optimise a day file or a list, and print the table"), SolveText::tr("FILE"),
            Options{{"output", SolveText::tr("DAY"), SolveText::tr("Save the day with its table")}, jsonOption()} +
                searchOptions() + dayOptions(),
            [](const Arguments& arguments) { return solveAndPrint(dayFrom(arguments), arguments); }};
}

} // namespace pabellon
