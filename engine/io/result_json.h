#pragma once

#include "engine/planning/solve.h"

#include <nlohmann/json_fwd.hpp>

#include <QByteArray>

namespace pabellon {

/// A `pabellon-result` object, for documents that hold several. Its messages are in the current language.
nlohmann::ordered_json resultObject(const Result& result);

/// A `pabellon-result` document.
QByteArray resultToJson(const Result& result);

} // namespace pabellon
