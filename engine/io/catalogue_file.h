#pragma once

#include "engine/history/catalogue.h"
#include "engine/model/message.h"

#include <QString>

namespace pabellon {

/// Input past this is refused.
constexpr int mostProcedures = 20'000;

/// Every impossible value, blank name and repeated procedure.
std::vector<Message> faultsOf(const Catalogue& catalogue);

/// These throw InputError with every problem found.
Catalogue parseCatalogue(const QByteArray& json);
Catalogue readCatalogueFile(const QString& path);

QByteArray catalogueToJson(const Catalogue& catalogue);

} // namespace pabellon
