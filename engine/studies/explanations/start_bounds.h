#pragma once

#include "engine/model/schedule.h"
#include "engine/studies/explanations/explain.h"

namespace pabellon {

/// How far one rule lets a booked case slide earlier.
struct StartBound {
    Minutes start = -infinity;
    StartReason reason;
};

struct StartBounds {
    /// The tightest of the room's own rules: its opening, the case before, and the delay margin.
    StartBound room;
    /// The tightest of all rules. The room's wins a tie.
    StartBound all;
};

StartBounds startBoundsOf(const Problem& problem, const Schedule& schedule, int job);

} // namespace pabellon
