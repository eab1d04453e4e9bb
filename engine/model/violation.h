#pragma once

#include "engine/model/message.h"

#include <array>
#include <string_view>

namespace pabellon {

enum class Rule {
    table,
    postponing,
    room,
    overlap,
    order,
    surgeon,
    resource,
    bed,
    window,
    pin,
    emergency,
    slot,
    margin,
    start
};
constexpr std::array<std::string_view, 14> ruleNames{
    "table", "postponing", "room", "overlap",          "order", "surgeon", "resource",
    "bed",   "window",     "pin",  "emergency_access", "slot",  "margin",  "start"};

/// One broken booking rule.
struct Violation {
    Rule rule = Rule::table;
    std::vector<std::string> cases;
    Message message;
};

} // namespace pabellon
