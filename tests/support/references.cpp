#include "tests/support/references.h"

#include "engine/io/day_file.h"
#include "engine/io/files.h"
#include "engine/model/limits.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace pabellon::test {

std::vector<Reference> referencesIn(const QString& folder) {
    std::vector<Reference> references;
    for (const QByteArray& line : readFile(folder + "/references.jsonl", limits::dayFileBytes).trimmed().split('\n')) {
        const QJsonObject fields = QJsonDocument::fromJson(line).object();
        Reference reference{.day = readDayFile(folder + '/' + fields["day"].toString() + ".json").day,
                            .fields = fields};
        const QJsonObject settings = fields["settings"].toObject();
        for (const QString& name : settings.keys())
            applySetting(reference.day.settings, name.toStdString(),
                         settings[name].toVariant().toString().toStdString());
        for (const auto& value : fields["table"].toArray()) {
            const QJsonObject booking = value.toObject();
            reference.table.bookings.push_back({booking["case"].toString().toStdString(),
                                                booking["room"].toString().toStdString(), booking["start"].toDouble()});
        }
        references.push_back(std::move(reference));
    }
    return references;
}

} // namespace pabellon::test
