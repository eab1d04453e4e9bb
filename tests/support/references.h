#pragma once

#include "engine/model/day.h"

#include <QJsonObject>

namespace pabellon::test {

/// One line of a `references.jsonl`.
struct Reference {
    /// With the line's settings applied.
    Day day;
    Table table;
    QJsonObject fields;
};

std::vector<Reference> referencesIn(const QString& folder);

} // namespace pabellon::test
