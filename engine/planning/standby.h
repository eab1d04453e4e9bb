#pragma once

#include "engine/planning/evaluate.h"

namespace pabellon {

/// For each standby case, the room where it is likeliest to end in regular time if it follows the booked cases, once
/// its team and equipment have done theirs. Each is taken alone.
std::vector<Standby> standbyOf(const Day& day, const Table& table, std::uint64_t seed);

} // namespace pabellon
