#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace pabellon {

/// What a column of a list or a history holds. docs/lists.md describes each.
enum class Field {
    ignore,
    date,
    room,
    start,
    end,
    id,
    patient,
    patientId,
    procedure,
    specialty,
    surgeon,
    mean,
    roomTime,
    sd,
    setup,
    cleaning,
    recovery,
    surgeonRest,
    resources,
    staff,
    rooms,
    bedKind,
    priority,
    mustDo,
    order,
    earliest,
    latest,
    pinRoom,
    pinStart,
    weight,
    cancelCost,
    bed,
    units,
    status,
    notes,
    emergency,
    roomIn,
    roomOut,
    surgeryStart,
    surgeryEnd,
};

/// Every field, `ignore` first.
std::vector<Field> allFields();

/// How flags and files spell it: for a case's field, as the day file does.
QString fieldName(Field field);
std::optional<Field> fieldNamed(const QString& name);

/// Its header in the current language, which the reader matches to it again.
QString fieldTitle(Field field);

bool holdsDuration(Field field);

/// Whether several columns may hold it at once.
bool takesManyColumns(Field field);

} // namespace pabellon
