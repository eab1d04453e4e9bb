#include "app/console.h"
#include "app/day_input.h"
#include "app/search_input.h"
#include "engine/exact/makespan/lp_file.h"
#include "engine/io/files.h"
#include "engine/reports/table_export.h"
#include "ui/report/export_file.h"

#include <QCoreApplication>
#include <QFileInfo>

namespace pabellon {
namespace {

struct ExportText {
    Q_DECLARE_TR_FUNCTIONS(ExportText)
};

ReportOptions reportOptionsFrom(const Arguments& arguments) {
    ReportOptions options{.gantt = !arguments.has("no-gantt"),
                          .bySurgeon = arguments.has("by-surgeon"),
                          .recovery = arguments.has("recovery"),
                          .pageEach = arguments.has("page-each"),
                          .blackAndWhite = arguments.has("black-and-white"),
                          .hideNames = arguments.has("hide-names"),
                          .onlyChanges = arguments.has("only-changes")};
    if (arguments.has("paper")) {
        const QString paper = arguments.text("paper").toLower();
        if (paper != "a4" && paper != "letter")
            throw InputError(Message{PABELLON_TEXT("Engine", "--paper takes a4 or letter, not “%1”."),
                                     {arguments.text("paper").toStdString()}});
        options.paper = paper == "a4" ? QPageSize::A4 : QPageSize::Letter;
    }
    return options;
}

/// The day's own table, or else the best that a search finds.
std::optional<Evaluation> tableToExport(const Day& day, const Arguments& arguments) {
    const SolveOptions options = solveOptionsFrom(arguments);
    if (day.table)
        return evaluate(day, *day.table, {options.seed, options.threads, options.timeLimit, options.stop});
    showProgress(ExportText::tr("The day has no table yet. Optimising…"));
    const Result result = solve(day, options);
    showProgress({});
    printNotices(namingFile(arguments.file, result.obstacles));
    printNotices(result.notes);
    return result.best;
}

ExitStatus exportLpFile(Day day, const QString& path) {
    if (std::exchange(day.settings.model, Model::makespan) != Model::makespan)
        printNotice(ExportText::tr("An LP file holds the makespan model, whatever the day's own model is."));
    writeFile(path, QByteArray::fromStdString(makespanLpFile(Problem(std::move(day)))));
    return exitDone;
}

ExitStatus runExport(const Arguments& arguments) {
    const QString path = arguments.text("to");
    const std::optional<ExportFormat> format = exportFormatOf(path);
    const bool lpFile = path.endsWith(".lp", Qt::CaseInsensitive);
    if (!format && !lpFile)
        throw InputError(unknownEnding(path, {"lp"}));
    if (QFileInfo::exists(path) && QFileInfo(path) == QFileInfo(arguments.file))
        throw InputError(Message{PABELLON_TEXT("Engine", "%1 is the file being read. Export to another name."),
                                 {path.toStdString()}});
    const ReportOptions options = reportOptionsFrom(arguments);
    if (options.onlyChanges && format != ExportFormat::pdf)
        throw InputError(Message{PABELLON_TEXT("Engine", "--only-changes is for a PDF.")});
    const Day day = dayFrom(arguments);
    if (!format)
        return exportLpFile(day, path);
    const std::optional<Evaluation> evaluation = tableToExport(day, arguments);
    if (!evaluation)
        return exitRulesNotMet;

    printNotices(namingFile(arguments.file, conflictsOf(*evaluation)));
    const bool broken = !evaluation->violations.empty();
    if (broken && !arguments.has("force")) {
        printNotice(ExportText::tr("The table breaks the rules, so nothing was written. Mend it, make another with "
                                   "“pabellon solve”, or add --force."));
        return exitRulesNotMet;
    }
    writeExport(path, *format, day, *evaluation, options);
    return broken ? exitRulesNotMet : exitDone;
}

} // namespace

Command exportCommand() {
    return {
        .name = "export",
        .summary = ExportText::tr("Write the table as a PDF, a spreadsheet or a picture"),
        .fileName = ExportText::tr("FILE"),
        .options =
            Options{
                {"to", ExportText::tr("OUT"),
                 ExportText::tr("The file to write: .pdf, .xlsx, .csv, .png or .svg; or .lp for the makespan model"),
                 true},
                {"paper", "a4|letter", ExportText::tr("The PDF's paper; by default, the usual one in your country")},
                {"by-surgeon", {}, ExportText::tr("Add pages by surgeon to the PDF")},
                {"recovery", {}, ExportText::tr("Add pages for recovery to the PDF")},
                {"no-gantt", {}, ExportText::tr("Leave the Gantt out of the PDF")},
                {"page-each", {}, ExportText::tr("Start a page for each room and each surgeon")},
                {"black-and-white", {}, ExportText::tr("Draw the Gantt without colour")},
                {"only-changes", {}, ExportText::tr("Put in the PDF only what has changed since the last revision")},
                {"hide-names", {}, ExportText::tr("Leave out patients' names and numbers")},
                {"force", {}, ExportText::tr("Write a table even if it breaks a rule; the exit status is still 3")}} +
            searchOptions() + dayOptions(),
        .run = runExport,
        .paints = true};
}

} // namespace pabellon
