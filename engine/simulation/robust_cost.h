#pragma once

#include "engine/model/schedule.h"

#include <cmath>

namespace pabellon {

/// What `robust` makes of one job.
struct RobustTerms {
    Minutes latestStart = 0;
    Minutes latestFinish = 0;
    double cost = 0;
};

/// For a job booked at `start` behind cases whose variances sum to `earlierVariance`.
inline RobustTerms robustTerms(const Problem& problem, int job, int room, Minutes start, double earlierVariance) {
    const Job& item = problem.jobs[job];
    const Room& place = problem.day.rooms[room];
    const Settings& settings = problem.settings();
    const Minutes wait = settings.beta * std::sqrt(earlierVariance);
    const Minutes from = start + wait;
    const Minutes until = start + item.length + settings.beta * std::sqrt(earlierVariance + item.sd * item.sd);
    return {from, until,
            item.weight * (settings.waitingCost * wait + problem.lateCost(room, from, until)) +
                place.cost * (std::min(until, place.close()) - std::min(from, place.close()))};
}

} // namespace pabellon
