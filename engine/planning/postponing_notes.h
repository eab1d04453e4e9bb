#pragma once

#include "engine/model/plan.h"

namespace pabellon {

/// Why the plan postpones what it does: cases that cannot be booked at all, then surgeons, resources, beds and rooms
/// that have more work than the day has time, and otherwise that postponing costs less.
std::vector<Message> postponingNotes(const Problem& problem, const Plan& plan);

} // namespace pabellon
