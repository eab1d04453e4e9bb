#pragma once

#include "engine/search/evolution.h"
#include "engine/search/room_lists/list_pricer.h"

namespace pabellon::room_lists {

/// Temperatures, as shares of what one job adds to the objective.
struct Cooling {
    double first = 0;
    double last = 0;
};

/// Simulated annealing. It leaves the best lists that it met, and returns the number of moves that it tried.
std::int64_t annealLists(const Problem& problem, RoomLists& lists, ListPricer& pricer, const Cooling& cooling,
                         const Budget& budget, Random& random);

} // namespace pabellon::room_lists
