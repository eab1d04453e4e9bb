#pragma once

#include "tests/support/days.h"

namespace pabellon::test {

/// The day with made-up teams, blocks, patient numbers, statuses and continuity costs.
Day withTeamsAndBlocks(Day day, std::uint64_t seed);

/// The day with a late first start, no-shows, and setups and cleanings that vary.
Day withDelays(Day day, std::uint64_t seed);

} // namespace pabellon::test
