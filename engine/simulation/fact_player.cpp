#include "engine/simulation/fact_player.h"

namespace pabellon {

FactPlayer::FactPlayer(const Problem& problem) : problem_(problem), booked_(enteredSchedule(problem)) {
    for (const EnteredCase& entered : problem.entered)
        rooms_.push_back(indexOf(problem.day.rooms, entered.room));
}

void FactPlayer::play(const Scenarios& scenarios, int scenario, TheatreState& state, Trace& trace) const {
    const auto soonestOf = [&](const Pool& pool) {
        const auto first = state.freeAt.begin() + pool.firstRow;
        return pool.size == 0 ? none
                              : static_cast<int>(std::min_element(first, first + pool.size) - state.freeAt.begin());
    };
    const auto hold = [&state](int row, Minutes until) {
        if (row != none)
            state.freeAt[row] = std::max(state.freeAt[row], until);
    };
    std::vector<int> awaitingBeds;
    for (int position = 0; position < countOf(rooms_); ++position) {
        const EnteredCase& entered = problem_.entered[position];
        const int job = entered.index;
        const Job& item = problem_.jobs[job];
        const Actual& actual = problem_.day.cases[job].actual;
        const Minutes end = entered.expected.in + scenarios.setup(job, scenario) + scenarios.surgery(job)[scenario];
        Trace::Visit& visit =
            trace.visits[job] = {entered.expected.in, end, end, end + scenarios.cleaning(job, scenario)};
        for (int need = 0; need < countOf(item.queues()); ++need) {
            const int named = booked_[job].rows[need];
            hold(named != none ? named : soonestOf(problem_.pools[item.needs[need].pool]),
                 end + item.needs[need].pause);
        }
        if (entered.inSurgery)
            continue;
        hold(rooms_[position], visit.roomClean);
        if (!actual.out && !actual.bedOut && !entered.nextIn)
            awaitingBeds.push_back(position);
        else if (const int bed = item.beds == none ? none : soonestOf(problem_.pools[item.beds]); bed != none) {
            hold(bed, entered.expected.bedOut);
            visit.bed = problem_.bedOfRow[bed];
        }
    }
    std::ranges::sort(awaitingBeds, {}, [this](int position) {
        return std::pair(problem_.entered[position].expected.surgeryEnd, position);
    });
    for (const int position : awaitingBeds) {
        const int job = problem_.entered[position].index;
        // Its drawn cleaning already counts the minutes that it has waited so far.
        Trace::Visit& visit = trace.visits[job];
        const Minutes unblocked = visit.roomClean;
        const Minutes roomFree = state.freeAt[rooms_[position]];
        endSurgery(problem_, job, rooms_[position], problem_.jobs[job].cleaning, state, visit);
        visit.roomClean = visit.leftRoom > problem_.day.now ? std::max(unblocked, visit.roomClean) : unblocked;
        state.freeAt[rooms_[position]] = std::max(roomFree, visit.roomClean);
    }
}

} // namespace pabellon
