#pragma once

#include "engine/model/min_tree.h"
#include "engine/search/sequences/pool.h"
#include "engine/search/sequences/sequences.h"

#include <span>

namespace pabellon {

/// The start times of a sequences.
struct StartTimes {
    /// By job; infinite for one that is postponed or cannot be booked.
    std::vector<Minutes> start;
    /// The booked jobs, nearly in order of start.
    std::vector<int> booked;
    /// When each room ends its last cleaning; minus infinity for an empty one.
    std::vector<Minutes> roomEnd;
    double postponingCost = 0;
    /// Jobs that missed their latest start, and so are postponed though the sequences has them in a room.
    std::vector<int> dropped;
    /// Jobs that missed it and may not be postponed, and a measure in minutes of how far. The rules are met only with
    /// none.
    std::vector<int> missed;
    Minutes shortfall = 0;
};

/// Books a sequences by the rules of `makespan` or `integrated`. Whichever room is ready first books its next job at
/// the earliest start that the jobs booked so far, and all pinned starts, leave free.
class Booker {
public:
    explicit Booker(const Problem& problem);

    void book(const Sequences& sequences, StartTimes& times);

    /// Sets the hold-backs under which booking gives the schedule's starts, as far as the rules allow them.
    void holdBackTo(const Schedule& schedule, Sequences& sequences) const;

private:
    /// A pool that a job holds, from `offset` after its start.
    struct Need {
        int pool = 0;
        Minutes offset = 0;
        Minutes length = 0;
    };
    struct JobTerms {
        Minutes length = 0;
        double variance = 0;
        Minutes earliest = 0;
        Minutes latest = 0;
        int firstNeed = 0;
        int endOfNeeds = 0;
        /// One more than `endOfNeeds` if the job keeps emergencies out of its room for too long.
        int endOfNeedsInEmergencyRoom = 0;
        bool pinned = false;
    };
    /// A room's list, booked up to `position`.
    struct RoomCursor {
        int position = 0;
        Minutes free = 0;
        Minutes packedEnd = 0;
        double variance = 0;
        /// The next job's earliest start, as far as the room and the job alone decide it.
        Minutes ready = 0;
    };

    void addNeeds(const Job& job, JobTerms& terms);
    std::span<const Need> needsOf(int job, int room) const;
    Minutes onSlot(Minutes time) const;
    Minutes readyTime(const RoomCursor& cursor, int job) const;
    void occupy(RoomCursor& cursor, int job, Minutes start) const;
    Minutes firstFit(std::span<const Need> needs, Minutes from, Minutes now);
    void hold(std::span<const Need> needs, Minutes start);
    void reserveAhead(const Sequences& sequences, StartTimes& times);
    void queueNext(const Sequences& sequences, int room);
    void bookJob(int job, int room, StartTimes& times);

    const Problem& problem_;
    double beta_;
    /// 0 for no grid.
    Minutes slot_;
    std::vector<JobTerms> jobs_;
    std::vector<Need> needs_;
    std::vector<int> pinnedJobs_;
    std::vector<Pool> pools_;
    std::vector<RoomCursor> cursors_;
    MinTree readyRooms_;
};

} // namespace pabellon
