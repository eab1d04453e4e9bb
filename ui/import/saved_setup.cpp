#include "ui/import/saved_setup.h"

#include "engine/io/catalogue_file.h"
#include "engine/io/files.h"
#include "engine/io/text.h"
#include "engine/model/validation.h"

#include <QDateTime>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace pabellon {
namespace {

constexpr auto rememberedColumnsKey = "lists/columns";

QString setupFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppDataLocation);
}

void keepUnreadable(const QString& path) {
    QString aside = path + ".unreadable";
    while (QFile::exists(aside))
        aside += '_';
    if (QFile file(path); !file.copy(aside))
        throw InputError(Message{PABELLON_TEXT("Engine", "%1 cannot be read: %2"),
                                 {path.toStdString(), file.errorString().toStdString()}});
}

/// The case form asks at every edit, so the file is read again only when it has changed.
struct CatalogueCache {
    std::tuple<QString, QDateTime, qint64> stamp;
    std::shared_ptr<const Catalogue> catalogue;
};

CatalogueCache& catalogueCache() {
    static CatalogueCache cache;
    return cache;
}

} // namespace

QString savedProfilePath() {
    return setupFolder() + "/profile.json";
}

QString savedCataloguePath() {
    return setupFolder() + "/catalogue.json";
}

std::shared_ptr<const Profile> savedProfile() {
    return QFile::exists(savedProfilePath()) ? std::make_shared<Profile>(readProfileFile(savedProfilePath())) : nullptr;
}

std::shared_ptr<const Catalogue> savedCatalogue() {
    const QFileInfo file(savedCataloguePath());
    if (!file.exists())
        return nullptr;
    if (const std::tuple stamp(file.filePath(), file.lastModified(), file.size()); stamp != catalogueCache().stamp)
        catalogueCache() = {stamp, std::make_shared<Catalogue>(readCatalogueFile(file.filePath()))};
    return catalogueCache().catalogue;
}

void saveProfile(const Day& day) {
    requireValid(dayOf({day}));
    std::shared_ptr<const Profile> earlier;
    try {
        earlier = savedProfile();
    } catch (const InputError&) {
        keepUnreadable(savedProfilePath());
    }
    QDir().mkpath(setupFolder());
    writeFile(savedProfilePath(), profileToJson(profileOf(day, earlier ? *earlier : Profile())));
}

void saveCatalogue(const Catalogue& catalogue) {
    // What could not be opened again must not replace what can.
    const QByteArray json = catalogueToJson(catalogue);
    parseCatalogue(json);
    try {
        savedCatalogue();
    } catch (const InputError&) {
        keepUnreadable(savedCataloguePath());
    }
    QDir().mkpath(setupFolder());
    writeFile(savedCataloguePath(), json);
    catalogueCache() = {};
}

std::map<QString, Field> rememberedColumns() {
    std::map<QString, Field> columns;
    const QVariantMap saved = QSettings().value(rememberedColumnsKey).toMap();
    for (auto entry = saved.begin(); entry != saved.end(); ++entry)
        if (const auto field = fieldNamed(entry.value().toString()))
            columns[entry.key()] = *field;
    return columns;
}

void rememberColumn(const QString& header, Field field) {
    QSettings settings;
    QVariantMap saved = settings.value(rememberedColumnsKey).toMap();
    saved[lists::nameKey(header)] = fieldName(field);
    settings.setValue(rememberedColumnsKey, saved);
}

} // namespace pabellon
