#include "ui/import/import_actions.h"

#include "engine/io/files.h"
#include "engine/io/text.h"
#include "engine/lists/list_writer.h"
#include "engine/lists/reading/catalogue_use.h"
#include "engine/model/limits.h"
#include "engine/reports/workbook.h"
#include "ui/common/file_choosers.h"
#include "ui/common/plain_text.h"
#include "ui/import/catalogue_dialog.h"
#include "ui/import/import_dialog.h"
#include "ui/import/saved_setup.h"

#include <QClipboard>
#include <QFileInfo>
#include <QGuiApplication>
#include <QMimeData>
#include <QUrl>

#include <algorithm>

namespace pabellon {
namespace {

struct ImportActions {
    Q_DECLARE_TR_FUNCTIONS(ImportActions)
};

/// A saved file that cannot be read is reported, and the work goes on without it.
template <class Load>
auto loadedOrNull(QWidget* parent, Load load, const QString& failure) -> decltype(load()) {
    try {
        return load();
    } catch (const InputError& error) {
        showError(parent, failure, error.messages());
        return nullptr;
    }
}

std::shared_ptr<const Profile> usableProfile(QWidget* parent) {
    return loadedOrNull(parent, savedProfile,
                        ImportActions::tr("The usual theatre could not be read, so it is not used."));
}

std::shared_ptr<const Catalogue> usableCatalogue(QWidget* parent) {
    return loadedOrNull(parent, savedCatalogue,
                        ImportActions::tr("The saved catalogue could not be read, so it is not used."));
}

/// For callers with no window of their own, which leave the report to the next import.
std::shared_ptr<const Catalogue> catalogueIfReadable() {
    try {
        return savedCatalogue();
    } catch (const InputError&) {
        return nullptr;
    }
}

/// Nothing, once the user has been told why, if there is no sheet to read.
std::optional<lists::ImportRequest> requestFor(QWidget* parent, const QString& title,
                                               const std::function<QByteArray()>& load) {
    try {
        return lists::ImportRequest{title, [bytes = load()] { return lists::openWorkbook(bytes); }};
    } catch (const InputError& error) {
        showError(parent, ImportActions::tr("The list could not be read."), error.messages());
        return std::nullopt;
    }
}

std::optional<lists::ImportRequest> requestForText(QWidget* parent, const QString& text) {
    return requestFor(parent, ImportActions::tr("copied cells"), [&text] {
        QByteArray bytes = text.toUtf8();
        if (text.trimmed().isEmpty())
            throw InputError(Message{PABELLON_TEXT("Engine", "Nothing was copied. Select the list in the spreadsheet, "
                                                             "with its headers, and copy it first.")});
        if (bytes.size() > limits::dayFileBytes)
            throw InputError(Message{PABELLON_TEXT("Engine", "The copied text is larger than the limit of %1 MB."),
                                     {static_cast<int>(limits::dayFileBytes / 1'000'000)}});
        return bytes;
    });
}

std::optional<Day> runImportDialog(QWidget* parent, const lists::ImportRequest& request) {
    lists::ImportDialog dialog(request, parent);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.day()) : std::nullopt;
}

std::optional<Day> importAsNewDay(QWidget* parent, std::optional<lists::ImportRequest> request) {
    if (!request)
        return std::nullopt;
    request->profile = usableProfile(parent);
    request->catalogue = usableCatalogue(parent);
    return runImportDialog(parent, *request);
}

/// The list's day, if reading it raises no question, error or warning, and leaves out no row or column.
std::optional<Day> dayIfPlain(const lists::ImportRequest& request) {
    try {
        const lists::ListReading reading = lists::readList(*request.source(), {.remembered = rememberedColumns()},
                                                           {request.profile.get(), request.catalogue.get()});
        const auto isNote = [](const lists::Remark& remark) { return remark.severity == lists::Severity::note; };
        const auto isUsed = [](const lists::Column& column) { return column.empty || column.field != Field::ignore; };
        if (!reading.findings.blocked() && std::ranges::all_of(reading.findings.remarks(), isNote) &&
            std::ranges::all_of(reading.layout.columns, isUsed) && reading.layout.titles.empty() &&
            reading.rows.size() == reading.day.cases.size())
            return reading.day;
        return std::nullopt;
    } catch (const InputError&) {
        // The dialog meets the same refusal, and shows it.
        return std::nullopt;
    }
}

/// Blanks what the catalogue gave before, and returns all that is blank.
std::set<Field> clearForCatalogue(Case& item) {
    std::set<Field> blanks;
    const auto clear = [&](Field field, auto& value) {
        const auto source = item.origins.find(fieldName(field).toStdString());
        if (source != item.origins.end() && source->second.starts_with(origin::procedure)) {
            value = {};
            item.origins.erase(source);
        }
        if (value == std::remove_reference_t<decltype(value)>())
            blanks.insert(field);
    };
    clear(Field::mean, item.mean);
    clear(Field::sd, item.sd);
    clear(Field::setup, item.setup);
    clear(Field::cleaning, item.cleaning);
    clear(Field::recovery, item.recovery);
    clear(Field::specialty, item.specialty);
    clear(Field::resources, item.resources);
    return blanks;
}

} // namespace

std::optional<Day> importListFile(QWidget* parent, const QString& path) {
    const QString file = path.isEmpty() ? chooseSheetFile(parent, ImportActions::tr("Import a list")) : path;
    if (file.isEmpty())
        return std::nullopt;
    return importAsNewDay(parent, requestFor(parent, QFileInfo(file).fileName(),
                                             [&file] { return readFile(file, limits::dayFileBytes); }));
}

std::optional<Day> importClipboard(QWidget* parent) {
    const QClipboard* clipboard = QGuiApplication::clipboard();
    if (const QMimeData* data = clipboard->mimeData(); data && data->urls().value(0).isLocalFile())
        return importListFile(parent, data->urls().constFirst().toLocalFile());
    return importListText(parent, clipboard->text());
}

std::optional<Day> importListText(QWidget* parent, const QString& text) {
    return importAsNewDay(parent, requestForText(parent, text));
}

std::optional<Day> withPastedCases(QWidget* parent, const Day& day) {
    auto request = requestForText(parent, QGuiApplication::clipboard()->text());
    if (!request)
        return std::nullopt;
    request->profile = std::make_shared<Profile>(profileOf(day));
    request->catalogue = usableCatalogue(parent);
    request->casesOnly = true;
    std::optional<Day> pasted = dayIfPlain(*request);
    if (!pasted)
        pasted = runImportDialog(parent, *request);
    return pasted ? std::optional(lists::withCasesOf(day, *pasted)) : std::nullopt;
}

void saveListTemplate(QWidget* parent) {
    const QString name = ImportActions::tr("Surgery list");
    const QString path = chooseFileToSave(parent, ImportActions::tr("Save a blank list"), name,
                                          {ImportActions::tr("Excel workbook") + " (*.xlsx)", "CSV (*.csv)"});
    try {
        if (path.endsWith(".csv", Qt::CaseInsensitive))
            writeFile(path, gridToCsv(templateGrid()));
        else if (!path.isEmpty())
            writeWorkbook(path, {{.name = name, .header = templateGrid().header}});
    } catch (const InputError& error) {
        showError(parent, ImportActions::tr("The blank list could not be saved."), error.messages());
    }
}

void editCatalogue(QWidget* parent) {
    const auto catalogue = usableCatalogue(parent);
    CatalogueDialog(catalogue ? *catalogue : Catalogue(), parent).exec();
}

bool saveTheatreAsProfile(QWidget* parent, const Day& day) {
    if (QFileInfo::exists(savedProfilePath()) &&
        !confirm(parent, ImportActions::tr("Replace the usual theatre with this day's?"),
                 ImportActions::tr("Every list that you import from now on starts with these rooms, beds, surgeons' "
                                   "hours, resources and costs."),
                 ImportActions::tr("Replace it")))
        return false;
    try {
        saveProfile(day);
        return true;
    } catch (const InputError& error) {
        showError(parent, ImportActions::tr("The theatre could not be saved."), error.messages());
        return false;
    }
}

Day newDayFromProfile(QWidget* parent) {
    if (const auto profile = usableProfile(parent))
        return dayOf(*profile);
    Day day{.settings = newDaySettings()};
    addRoomsUpTo(day, 4);
    addBedsUpTo(day, 6);
    return day;
}

QStringList catalogueProcedures() {
    QStringList names;
    if (const auto catalogue = catalogueIfReadable())
        for (const CatalogueEntry& entry : catalogue->procedures)
            names << toQt(entry.procedure);
    names.sort(Qt::CaseInsensitive);
    return names;
}

bool fillFromSavedCatalogue(Case& item, const Day& day) {
    const auto catalogue = catalogueIfReadable();
    if (!catalogue)
        return false;
    const CatalogueIndex index(*catalogue);
    if (!index.knows(item.procedure))
        return false;
    const std::set<Field> blanks = clearForCatalogue(item);
    index.fill(item, blanks);
    if (!blanks.contains(Field::resources))
        return true;
    for (const std::string& name : std::exchange(item.resources, {})) {
        const auto known = std::ranges::find(day.resources, lists::nameKey(toQt(name)), [](const Resource& resource) {
            return lists::nameKey(toQt(resource.id));
        });
        if (known != day.resources.end() && std::ranges::count(item.resources, known->id) == 0)
            item.resources.push_back(known->id);
    }
    if (item.resources.empty())
        item.origins.erase("resources");
    return true;
}

QString originText(const std::string& origin) {
    if (origin == origin::procedure)
        return ImportActions::tr("From the catalogue");
    if (origin == origin::surgeon)
        return ImportActions::tr("From the catalogue, for this surgeon");
    if (origin == origin::specialty)
        return ImportActions::tr("From the catalogue, as the specialty's average");
    if (origin == origin::times)
        return ImportActions::tr("From the list's start and end times");
    return origin == origin::assumed ? ImportActions::tr("Assumed") : toQt(origin);
}

} // namespace pabellon
