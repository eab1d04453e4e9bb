#pragma once

#include "engine/model/day.h"

#include <cstdint>

namespace pabellon::test {

/// Rooms `OR1`… and cases `1`… of the given surgery minutes, with no spread, setup, cleaning or emergencies.
Day plainDay(int rooms, const std::vector<Minutes>& means);

/// A valid made-up day that uses every field at random. It may have no table that meets its rules.
Day randomDay(std::uint64_t seed, int cases, int rooms);

} // namespace pabellon::test
