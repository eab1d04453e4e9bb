#pragma once

#include "engine/model/problem.h"

namespace pabellon {

/// Like things, each of which serves one job at a time: a surgeon, the units of a resource, or the beds of a kind.
///
/// Emergency access is one too. All but one of the rooms that take emergencies may be closed to them at once, so it has
/// that many members, and a room that opens late holds one until then.
struct NeedPool {
    /// An interval, in minutes from the job's booked start. It is never empty.
    struct Hold {
        int job = 0;
        Minutes from = 0;
        Minutes until = 0;
    };

    /// When each member is first free, ascending; minus infinity if it always is.
    std::vector<Minutes> freeFrom;
    std::vector<Hold> holds;
    /// Whether a job needs the pool only when it is in a room that takes emergencies.
    bool onlyEmergencyRooms = false;

    int size() const { return countOf(freeFrom); }
};

/// Booking rules 3, 4, 5 and 7, without the pools that can never run short.
std::vector<NeedPool> poolsOf(const Problem& problem);

/// Whether emergency access is required and no room can give it, which no table mends.
bool lacksEmergencyRoom(const Problem& problem);

/// The earliest start that a job's window and rooms allow.
Minutes earliestStart(const Problem& problem, int job);

/// A time by which some table ends, if any table meets the rules.
Minutes horizonOf(const Problem& problem, const std::vector<NeedPool>& pools);

} // namespace pabellon
