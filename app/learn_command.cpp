#include "app/console.h"
#include "app/list_input.h"
#include "engine/io/catalogue_file.h"
#include "engine/io/files.h"
#include "engine/io/wording.h"
#include "engine/lists/history_reader.h"
#include "engine/lists/reading/catalogue_use.h"
#include "engine/model/limits.h"

#include <QCoreApplication>
#include <QFileInfo>

#include <algorithm>

namespace pabellon {
namespace {

struct LearnText {
    Q_DECLARE_TR_FUNCTIONS(LearnText)
};

Catalogue learnFromFiles(const QStringList& paths, const lists::ListOptions& options) {
    std::vector<lists::HistoryFile> files;
    for (const QString& path : paths) {
        if (std::ranges::any_of(files, [&path](const auto& file) { return QFileInfo(file.name) == QFileInfo(path); }) &&
            QFileInfo::exists(path))
            throw InputError(Message{PABELLON_TEXT("Engine", "%1 is named twice, and its cases would count double."),
                                     {path.toStdString()}});
        files.push_back({path, [path] { return lists::openWorkbookFile(path, limits::historyBytes); }});
    }
    const auto show = [](double share) { showProgress(LearnText::tr("Reading… %1").arg(percentText(share))); };
    lists::HistoryReading reading = lists::readHistory(files, options, {interruption(), show});
    showProgress({});
    if (!reading.catalogue)
        throw InputError(paths.size() > 1 ? reading.findings.refusals()
                                          : namingFile(paths.front(), reading.findings.refusals()));
    printNotices(reading.findings.notices());
    return std::move(*reading.catalogue);
}

ExitStatus runLearn(const Arguments& arguments) {
    refuseOverwritingInput(arguments, "output");
    const Catalogue earlier = arguments.has("catalogue") ? readCatalogueFile(arguments.text("catalogue")) : Catalogue();
    const Catalogue learnt = learnFromFiles(arguments.files(), listOptionsFrom(arguments));
    const QByteArray json = catalogueToJson(arguments.has("catalogue") ? updatedCatalogue(earlier, learnt) : learnt);
    if (arguments.has("output"))
        writeFile(arguments.text("output"), json);
    printBytes(json);
    return exitDone;
}

} // namespace

Command learnCommand() {
    return {"learn",
            LearnText::tr("Learn each procedure's duration from past cases"),
            LearnText::tr("HISTORY") + "…",
            Options{{"output", LearnText::tr("CATALOGUE"), LearnText::tr("Save the catalogue too")},
                    {"catalogue", LearnText::tr("FILE"),
                     LearnText::tr("A catalogue to bring up to date, keeping what was edited in it")},
                    {"json", "", LearnText::tr("Print JSON, as it does anyway")}} +
                sheetOptions(),
            runLearn,
            false,
            true};
}

} // namespace pabellon
