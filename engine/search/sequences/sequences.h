#pragma once

#include "engine/model/random.h"
#include "engine/model/schedule.h"

namespace pabellon {

/// When a job starts, once its place in a room is given.
struct Timing {
    /// Minutes that it lets pass once its room is ready, to go after another or to leave a cushion. For a job that
    /// keeps its agreed start they count from that start, and may be negative.
    Minutes holdBack = 0;
    /// Whether it keeps its agreed start if it is in its agreed room and can.
    bool keepsStart = true;

    bool operator==(const Timing&) const = default;
};

/// What the search varies: each room's order, and how long each job holds back. A `Booker` turns it into start times.
/// It always keeps jobs in their allowed rooms and in class order, and postpones only what may be postponed.
struct Sequences {
    /// One list a room, and last the postponed.
    RoomLists lists;
    /// By job: the list that it is in. A job that has entered is in none, and has its booked room here.
    std::vector<int> listOf;
    /// By job.
    std::vector<Timing> timing;

    int postponedList() const { return countOf(lists) - 1; }
};

/// A room for each priority job and `none` for the others, keeping to `wished` rooms where it can. If there is no such
/// choice, `crowded` gets jobs that have too few rooms between them.
std::vector<int> roomsForPriority(const Problem& problem, const std::vector<int>& wished, std::vector<int>& crowded);

/// Keeps what it can of the given lists, a room each and last the postponed, and gives the other jobs the emptiest
/// room, each team's together. The priority jobs must have enough rooms.
Sequences completeSequences(const Problem& problem, const RoomLists& given, Random& random);

/// The agreed table's order in each room, for `completeSequences`.
RoomLists agreedLists(const Problem& problem);

/// Some rooms of one parent, and what is left of the other.
Sequences crossSequences(const Problem& problem, const Sequences& first, const Sequences& second, Random& random);

/// The share of jobs that follow another job in one than in the other.
double sequenceDistance(const Sequences& first, const Sequences& second);

} // namespace pabellon
