#pragma once

#include "engine/simulation/simulated_day.h"

namespace pabellon {

/// Brings a theatre's state up to `now`, by what the entered jobs hold in one scenario.
class FactPlayer {
public:
    explicit FactPlayer(const Problem& problem);

    /// Fills their visits too. A job that is still in surgery holds its team and units, and is left for `endSurgery()`.
    void play(const Scenarios& scenarios, int scenario, TheatreState& state, Trace& trace) const;

    /// The true room of the job at this position of `Problem::entered`.
    int roomOf(int entered) const { return rooms_[entered]; }

private:
    const Problem& problem_;
    Schedule booked_;
    std::vector<int> rooms_;
};

/// The patient takes the bed that is free soonest, and until then recovers in the room. Then the room is cleaned.
inline void endSurgery(const Problem& problem, int job, int room, Minutes cleaning, TheatreState& state,
                       Trace::Visit& visit) {
    const Job& item = problem.jobs[job];
    visit.leftRoom = visit.surgeryEnd;
    if (item.beds != none) {
        const Pool& beds = problem.pools[item.beds];
        const Minutes recovered = visit.surgeryEnd + item.recovery;
        Minutes soonest = recovered;
        int chosen = none;
        for (int row = beds.firstRow; row < beds.firstRow + beds.size; ++row) {
            chosen = state.freeAt[row] < soonest ? row : chosen;
            soonest = std::min(soonest, state.freeAt[row]);
        }
        visit.leftRoom = std::max(visit.surgeryEnd, soonest);
        if (chosen != none) {
            state.freeAt[chosen] = recovered;
            visit.bed = problem.bedOfRow[chosen];
        }
    }
    visit.roomClean = visit.leftRoom + cleaning;
    state.freeAt[room] = std::max(state.freeAt[room], visit.roomClean);
}

} // namespace pabellon
