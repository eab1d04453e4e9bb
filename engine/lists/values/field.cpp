#include "engine/lists/values/field.h"

#include <QCoreApplication>

#include <array>

namespace pabellon {
namespace {

struct FieldWords {
    const char* name;
    const char* title;
};

constexpr auto fieldWords = std::to_array<FieldWords>({
    {"ignore", QT_TRANSLATE_NOOP("ListField", "Not used")},
    {"date", QT_TRANSLATE_NOOP("ListField", "Date")},
    {"room", QT_TRANSLATE_NOOP("ListField", "Room")},
    {"start", QT_TRANSLATE_NOOP("ListField", "Start")},
    {"end", QT_TRANSLATE_NOOP("ListField", "End")},
    {"id", QT_TRANSLATE_NOOP("ListField", "Case")},
    {"patient", QT_TRANSLATE_NOOP("ListField", "Patient")},
    {"patient_id", QT_TRANSLATE_NOOP("ListField", "Patient number")},
    {"procedure", QT_TRANSLATE_NOOP("ListField", "Procedure")},
    {"specialty", QT_TRANSLATE_NOOP("ListField", "Specialty")},
    {"surgeon", QT_TRANSLATE_NOOP("ListField", "Surgeon")},
    {"mean", QT_TRANSLATE_NOOP("ListField", "Duration")},
    {"room_time", QT_TRANSLATE_NOOP("ListField", "Time in the room")},
    {"sd", QT_TRANSLATE_NOOP("ListField", "SD")},
    {"setup", QT_TRANSLATE_NOOP("ListField", "Setup")},
    {"cleaning", QT_TRANSLATE_NOOP("ListField", "Cleaning")},
    {"recovery", QT_TRANSLATE_NOOP("ListField", "Recovery")},
    {"surgeon_rest", QT_TRANSLATE_NOOP("ListField", "Surgeon's rest")},
    {"resources", QT_TRANSLATE_NOOP("ListField", "Resources")},
    {"staff", QT_TRANSLATE_NOOP("ListField", "Other staff")},
    {"rooms", QT_TRANSLATE_NOOP("ListField", "Allowed rooms")},
    {"bed_kind", QT_TRANSLATE_NOOP("ListField", "Kind of bed")},
    {"priority", QT_TRANSLATE_NOOP("ListField", "Priority")},
    {"must_do", QT_TRANSLATE_NOOP("ListField", "Must do")},
    {"order", QT_TRANSLATE_NOOP("ListField", "Order")},
    {"earliest", QT_TRANSLATE_NOOP("ListField", "Earliest start")},
    {"latest", QT_TRANSLATE_NOOP("ListField", "Latest start")},
    {"pin_room", QT_TRANSLATE_NOOP("ListField", "Pinned room")},
    {"pin_start", QT_TRANSLATE_NOOP("ListField", "Pinned start")},
    {"weight", QT_TRANSLATE_NOOP("ListField", "Cost weight")},
    {"cancel_cost", QT_TRANSLATE_NOOP("ListField", "Cancelling cost")},
    {"bed", QT_TRANSLATE_NOOP("ListField", "Recovery bed")},
    {"units", QT_TRANSLATE_NOOP("ListField", "Booked units")},
    {"status", QT_TRANSLATE_NOOP("ListField", "Status")},
    {"notes", QT_TRANSLATE_NOOP("ListField", "Notes")},
    {"emergency", QT_TRANSLATE_NOOP("ListField", "Emergency")},
    {"in", QT_TRANSLATE_NOOP("ListField", "Into the room")},
    {"out", QT_TRANSLATE_NOOP("ListField", "Out of the room")},
    {"surgery_start", QT_TRANSLATE_NOOP("ListField", "Surgery start")},
    {"surgery_end", QT_TRANSLATE_NOOP("ListField", "Surgery end")},
});
static_assert(fieldWords.size() == static_cast<std::size_t>(Field::surgeryEnd) + 1);

} // namespace

std::vector<Field> allFields() {
    std::vector<Field> fields;
    for (std::size_t index = 0; index < fieldWords.size(); ++index)
        fields.push_back(static_cast<Field>(index));
    return fields;
}

QString fieldName(Field field) {
    return fieldWords[static_cast<std::size_t>(field)].name;
}

std::optional<Field> fieldNamed(const QString& name) {
    for (const Field field : allFields())
        if (fieldName(field) == name)
            return field;
    return std::nullopt;
}

QString fieldTitle(Field field) {
    return QCoreApplication::translate("ListField", fieldWords[static_cast<std::size_t>(field)].title);
}

bool holdsDuration(Field field) {
    return field >= Field::mean && field <= Field::surgeonRest;
}

bool takesManyColumns(Field field) {
    return field == Field::patient || field == Field::patientId || field == Field::resources || field == Field::staff ||
           field == Field::notes;
}

} // namespace pabellon
