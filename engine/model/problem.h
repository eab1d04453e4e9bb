#pragma once

#include "engine/model/facts.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <span>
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

/// Like things, each of which serves one case at a time.
struct Pool {
    /// A patient is a pool too, if the day has several cases of theirs.
    enum class Kind { resource, team, patient, beds };

    Kind kind = Kind::team;
    /// The resource, team, patient number or kind of bed.
    std::string name;
    int size = 1;
    /// Its members' rows in a `TheatreState` start here.
    int firstRow = 0;
};

/// A job's hold on one member of a pool.
struct Need {
    int pool = 0;
    /// Minutes from the job's entry until it first needs it.
    Minutes lead = 0;
    /// Minutes from the end of surgery until it is free: a turnaround, a rest or the recovery.
    Minutes pause = 0;
    /// How long it is booked for.
    Minutes length = 0;

    Minutes until() const { return lead + length; }
};

/// When each room, and each member of each pool, is next free. The booker, the kernel and the full simulation all start
/// from one. Room r has row r, and the pools' rows follow.
struct TheatreState {
    std::vector<Minutes> freeAt;
};

/// Where people have been told that a job is.
struct AgreedPlace {
    /// `none` if that room has left the day.
    int room = none;
    Minutes start = 0;
};

/// A case with its defaults filled in and its references turned into positions.
struct Job {
    Minutes setup = 0;
    Minutes mean = 0;
    Minutes sd = 0;
    Minutes cleaning = 0;
    Minutes recovery = 0;
    Minutes length = 0;
    /// Of its length, as the delay margin of `integrated` counts it.
    double variance = 0;
    double noShow = 0;
    int surgeon = none;
    /// Equal for equal names.
    int specialty = none;
    /// Positions in `Problem::pools`. There is no pool of beds if the day has no beds or the case no recovery.
    int team = none;
    int beds = none;
    /// Its resources in the case's order, then its team, its patient and, last, its bed.
    std::vector<Need> needs;
    int resourceCount = 0;
    /// The rooms that it may take, ascending, once its pin is applied.
    std::vector<int> rooms;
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
    std::optional<AgreedPlace> agreed;
    /// An emergency's wait counts from here, and not from its booked start.
    Minutes arrived = infinity;
    /// Its position in `Problem::entered`. No solver moves such a job.
    int entered = none;

    bool priority() const { return rank == 0; }
    /// The needs that it queues for before entering, which are all but the bed.
    std::span<const Need> queues() const { return std::span(needs).first(needs.size() - (beds == none ? 0 : 1)); }
    bool allows(int room) const { return std::binary_search(rooms.begin(), rooms.end(), room); }
};

/// A valid day in the form that solvers and simulations read. `day` keeps only the planned cases, and `jobs[i]` is
/// `day.cases[i]`.
struct Problem {
    /// Throws InputError if the day is not valid.
    explicit Problem(Day source);

    Day day;
    std::vector<Job> jobs;
    /// Resource r is pool r. A kind of bed that cases need and the day lacks has no members.
    std::vector<Pool> pools;
    /// By row: the position in `day.beds`, or `none`.
    std::vector<int> bedOfRow;
    TheatreState start;
    /// On a day under way: the jobs that have entered, and by room when the last of them is expected to leave it clean.
    std::vector<EnteredCase> entered;
    std::vector<Minutes> busyUntil;
    std::vector<int> emergencyRooms;
    /// By room: the positions of its blocks that can bar a job, in order of time.
    std::vector<std::vector<int>> blocksOfRoom;
    /// The cases that a person has postponed, and what that costs whatever the table.
    std::vector<std::string> postponedByHand;
    double byHandCost = 0;

    const Settings& settings() const { return day.settings; }
    int jobCount() const { return countOf(jobs); }
    int roomCount() const { return countOf(day.rooms); }
    int rowCount() const { return countOf(start.freeAt); }
    bool hasAgreed() const { return !day.agreed.empty(); }
    std::vector<std::string> caseIds(const std::vector<int>& chosen) const;

    /// The earliest that a job may be newly booked in the room.
    Minutes roomReady(int room) const { return std::max(start.freeAt[room], busyUntil[room]); }
    /// When the first of the job's rooms opens, and the earliest start that this and its window allow.
    Minutes firstOpening(int job) const;
    Minutes earliestStart(int job) const { return std::max(firstOpening(job), jobs[job].earliest); }

    bool bars(int block, int job) const { return barred_[job * day.blocks.size() + block] != 0; }
    /// The first start, `from` or later, at which the job overlaps no block that bars it.
    Minutes clearOfBlocks(int job, int room, Minutes from) const {
        for (const int index : blocksOfRoom[room])
            if (const Block& block = day.blocks[index]; from < block.until - timeTolerance / 2 &&
                                                        from + jobs[job].length > block.from + timeTolerance / 2 &&
                                                        bars(index, job))
                from = block.until;
        return from;
    }

    /// Whether a booking here leaves the job where it was agreed.
    bool unmoved(int job, int room, Minutes booked) const {
        const std::optional<AgreedPlace>& agreed = jobs[job].agreed;
        return agreed && agreed->room == room &&
               std::abs(booked - agreed->start) <= settings().moveTolerance + timeTolerance / 2;
    }
    /// What it costs to depart from the agreed table with this booking. The room is `none` for postponing.
    double moveCost(int job, int room, Minutes booked) const;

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

private:
    void keepPlannedCases();
    void addJobs();
    void addRows();
    void addBlocks();
    void addFacts();

    /// By job and then by block.
    std::vector<std::uint8_t> barred_;
};

} // namespace pabellon
