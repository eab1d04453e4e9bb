#pragma once

#include "engine/model/day.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace pabellon {

constexpr int none = -1;
constexpr double infinity = std::numeric_limits<double>::infinity();
/// Times closer than this are the same moment.
constexpr Minutes timeTolerance = 1e-6;

template <class Container>
constexpr int countOf(const Container& items) {
    return static_cast<int>(items.size());
}

/// A case with its defaults filled in and its references turned into positions.
struct Job {
    Minutes setup = 0;
    Minutes mean = 0;
    Minutes sd = 0;
    Minutes cleaning = 0;
    Minutes recovery = 0;
    Minutes surgeonRest = 0;
    Minutes length = 0;
    int surgeon = none;
    std::vector<int> resources;
    /// The rooms that it may take, ascending, once its pin is applied.
    std::vector<int> rooms;
    /// A position in `Problem::bedsOfKind`, or `none` if the day has no beds or the case no recovery.
    int bedKind = none;
    /// Its class within a room: 0 priority, 1 early, 2 normal, 3 late.
    int rank = 2;
    /// The booked starts that its own window, its pin and its surgeon's hours allow. `robust` and `stochastic` ignore
    /// them.
    Minutes earliest = -infinity;
    Minutes latest = infinity;
    bool startPinned = false;
    bool mayPostpone = true;
    bool mayCancel = true;
    double weight = 1;
    double cancelCost = 0;
    double postponeCost = 0;

    bool priority() const { return rank == 0; }
    bool allows(int room) const { return std::binary_search(rooms.begin(), rooms.end(), room); }
};

/// A valid day in the form that solvers and simulations read. `jobs[i]` is `day.cases[i]`.
struct Problem {
    /// Throws InputError if the day is not valid.
    explicit Problem(Day source);

    Day day;
    std::vector<Job> jobs;
    /// The beds of each kind. A kind that cases need and the day lacks has none.
    std::vector<std::vector<int>> bedsOfKind;
    std::vector<int> emergencyRooms;
    /// The units of all resources are numbered in one series; resource r has [firstUnit[r], firstUnit[r + 1]).
    std::vector<int> firstUnit;

    const Settings& settings() const { return day.settings; }
    int jobCount() const { return countOf(jobs); }
    int roomCount() const { return countOf(day.rooms); }
    int unitCount() const { return firstUnit.back(); }

    /// The cost of the overtime and additional time in [from, until), before a case's weight.
    double lateCost(int room, Minutes from, Minutes until) const {
        const Minutes close = day.rooms[room].close();
        const Minutes limit = day.rooms[room].limit();
        return settings().overtimeCost * std::max(0.0, std::min(until, limit) - std::max(from, close)) +
               settings().additionalCost * std::max(0.0, until - std::max(from, limit));
    }

    /// The cancelling rule, for a job that could enter this room at `entry`.
    bool cancels(int job, int room, Minutes entry) const;

    /// The same rule as an open interval of entry times, for kernels. Either end may be infinite. `until` is finite
    /// only where additional time is cheaper than overtime.
    struct CancelWindow {
        Minutes after = infinity;
        Minutes until = infinity;
    };
    CancelWindow cancelWindow(int job, int room) const;
};

} // namespace pabellon
