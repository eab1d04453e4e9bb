#pragma once

#include "engine/model/plan.h"

namespace pabellon {

/// Exchanges the lists of rooms that the objective cannot tell apart, so that many cases keep their earlier room.
void matchRooms(const Problem& problem, const Plan& earlier, Plan& plan);

} // namespace pabellon
