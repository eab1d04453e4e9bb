#pragma once

#include "engine/model/message.h"

#include <nlohmann/json.hpp>

#include <QByteArray>

namespace pabellon {

/// Parses UTF-8, or UTF-16 with a byte-order mark. Throws InputError for bad syntax, naming the line; for a repeated
/// key, of which a plain parser would silently keep one; and for anything past the limits of size and depth.
nlohmann::json parseStrictJson(const QByteArray& bytes);

/// A whole number is written without a fraction.
nlohmann::ordered_json jsonNumber(double value);

/// Indented by object member and list item, with each item on one line, so that files are short and compare well.
QByteArray jsonDocument(const nlohmann::ordered_json& root);

} // namespace pabellon
