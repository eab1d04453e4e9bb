#pragma once

#include "engine/search/sequences/booker.h"

namespace pabellon {

enum class Move { relocate, swap, reorder, swapRuns, swapTails, joinSurgeon, postpone, bringBack, holdBack };
constexpr int moveCount = 9;
constexpr std::array<std::string_view, moveCount> moveNames{
    "relocate", "swap", "reorder", "swap runs", "swap tails", "join surgeon", "postpone", "bring back", "hold back"};

/// How often each kind of move is tried, in any unit.
using MoveMix = std::array<int, moveCount>;

/// Makes random changes to a sequences, and takes back the last.
class Mover {
public:
    /// `step` is the least hold-back that changes a start.
    Mover(const Problem& problem, const MoveMix& mix, Minutes step);

    /// Changes the sequences around this job, guided by its present starts. False, with nothing changed, if the change
    /// drawn is not allowed.
    bool change(Sequences& sequences, const StartTimes& present, int job, Random& random);
    void undo(Sequences& sequences);

    /// The one or two lists that the last change touched.
    std::array<int, 2> touched() const { return {saved_[0].list, saved_[1].list}; }

private:
    /// `count` jobs of a list, from `first`.
    struct Run {
        int list = 0;
        int first = 0;
        int count = 0;
    };
    struct SavedList {
        int list = 0;
        std::vector<int> jobs;
    };

    bool draw(Move move, Sequences& sequences, const StartTimes& present, Run own, Random& random);
    bool exchange(Sequences& sequences, Run first, Run second);
    bool reorder(Sequences& sequences, Run run, int position);
    bool changeHoldBack(Sequences& sequences, int job, Random& random);
    bool fits(const Sequences& sequences, Run run, int list) const;
    void save(const Sequences& sequences, int firstList, int secondList);
    /// Restores class order after jobs arrive, and drops the hold-backs, which suited the old order. False if the list
    /// has two priority jobs.
    bool settle(Sequences& sequences, int list);

    const Problem& problem_;
    Minutes step_;
    std::vector<Move> lottery_;
    std::vector<std::vector<int>> jobsOfSurgeon_;
    std::array<SavedList, 2> saved_;
    std::vector<std::pair<int, Minutes>> savedHoldBacks_;
};

} // namespace pabellon
