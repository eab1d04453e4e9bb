#pragma once

#include "engine/model/day.h"

#include <cstdint>

namespace pabellon::test {

/// Rooms `OR1`… and cases `1`… of the given surgery minutes, with no spread, setup, cleaning or emergencies.
Day plainDay(int rooms, const std::vector<Minutes>& means);

/// With few scenarios, for speed.
Day quickDay(Day day);

/// Two rooms and four cases of 60, 90, 120 and 30 minutes, booked an hour apart: 1 and 2 in OR1, 3 and 4 in OR2.
Day bookedDay();

/// A valid made-up day that uses every field at random. It may have no table that meets its rules.
Day randomDay(std::uint64_t seed, int cases, int rooms);

} // namespace pabellon::test
