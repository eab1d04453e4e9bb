#pragma once

#include "engine/model/schedule.h"

namespace pabellon {

/// Exchanges the lists of rooms that the objective cannot tell apart, so that many cases keep their earlier room.
void matchRooms(const Problem& problem, const Schedule& earlier, Schedule& schedule);

} // namespace pabellon
