#include "engine/search/sequences/mover.h"

namespace pabellon {
namespace {

int positionOf(const Sequences& sequences, int job) {
    const std::vector<int>& list = sequences.lists[sequences.listOf[job]];
    return static_cast<int>(std::ranges::find(list, job) - list.begin());
}

/// Where in a list a job starting at this time would go.
int positionAt(const std::vector<int>& list, const StartTimes& present, Minutes time) {
    return static_cast<int>(std::ranges::count_if(list, [&](int job) { return present.start[job] < time; }));
}

} // namespace

Mover::Mover(const Problem& problem, const MoveMix& mix, Minutes step)
    : problem_(problem), step_(step), jobsOfSurgeon_(problem.day.surgeons.size()) {
    for (int move = 0; move < moveCount; ++move)
        lottery_.insert(lottery_.end(), mix[move], static_cast<Move>(move));
    for (int job = 0; job < problem.jobCount(); ++job)
        if (problem.jobs[job].surgeon != none)
            jobsOfSurgeon_[problem.jobs[job].surgeon].push_back(job);
}

bool Mover::change(Sequences& sequences, const StartTimes& present, int job, Random& random) {
    const Move move = random.pick(lottery_);
    if (move == Move::bringBack && !sequences.lists.back().empty())
        job = random.pick(sequences.lists.back());
    if ((move == Move::bringBack) != (sequences.listOf[job] == sequences.postponedList()))
        return false;
    return draw(move, sequences, present, {sequences.listOf[job], positionOf(sequences, job), 1}, random);
}

bool Mover::draw(Move move, Sequences& sequences, const StartTimes& present, Run own, Random& random) {
    const int ownSize = countOf(sequences.lists[own.list]);
    const int job = sequences.lists[own.list][own.first];
    const Job& item = problem_.jobs[job];
    const int room = random.pick(item.rooms);
    const int size = countOf(sequences.lists[room]);
    // Half the time the job keeps its hour, which disturbs its surgeon and resources least.
    const int gap = random.chance(0.5) && move != Move::bringBack
                        ? positionAt(sequences.lists[room], present, present.start[job] - item.length / 3)
                        : random.below(size + 1);
    const int taken = std::min(gap, size - 1);

    switch (move) {
    case Move::relocate:
        return exchange(sequences, own, {room, gap, 0});
    case Move::swap:
        return size > 0 && exchange(sequences, own, {room, taken, 1});
    case Move::reorder:
        own.count = 1 + random.below(std::min(2, ownSize - own.first));
        return reorder(sequences, own, random.below(ownSize - own.count + 1));
    case Move::swapRuns:
        own.count = 1 + random.below(std::min(3, ownSize - own.first));
        return exchange(sequences, own, {room, gap, random.below(std::min(3, size - gap) + 1)});
    case Move::swapTails:
        return exchange(sequences, {own.list, own.first, ownSize - own.first}, {room, gap, size - gap});
    case Move::joinSurgeon: {
        const int other = item.surgeon == none ? job : random.pick(jobsOfSurgeon_[item.surgeon]);
        const int list = sequences.listOf[other];
        const int position = positionOf(sequences, other) + random.below(3) - 1;
        const int count = position >= 0 && position < countOf(sequences.lists[list]) ? random.below(2) : 0;
        return exchange(sequences, own, {list, std::max(0, position), count});
    }
    case Move::postpone:
        return exchange(sequences, own, {sequences.postponedList(), 0, 0});
    case Move::bringBack:
        return exchange(sequences, own, {room, gap, random.below(std::min(2, size - gap) + 1)});
    case Move::holdBack:
        return changeHoldBack(sequences, job, random);
    }
    return false;
}

bool Mover::fits(const Sequences& sequences, Run run, int list) const {
    const auto first = sequences.lists[run.list].begin() + run.first;
    return std::all_of(first, first + run.count, [&](int job) {
        const Job& item = problem_.jobs[job];
        return list == sequences.postponedList() ? item.mayPostpone
                                                 : countOf(item.rooms) == problem_.roomCount() || item.allows(list);
    });
}

void Mover::save(const Sequences& sequences, int firstList, int secondList) {
    saved_[0].list = firstList;
    saved_[0].jobs = sequences.lists[firstList];
    saved_[1].list = secondList;
    saved_[1].jobs = sequences.lists[secondList];
    savedHoldBacks_.clear();
}

bool Mover::exchange(Sequences& sequences, Run first, Run second) {
    if (first.list == second.list) {
        if (first.count != 1 || second.count != 1 || first.first == second.first)
            return false;
        save(sequences, first.list, first.list);
        std::swap(sequences.lists[first.list][first.first], sequences.lists[first.list][second.first]);
        return settle(sequences, first.list);
    }
    if (!fits(sequences, first, second.list) || !fits(sequences, second, first.list))
        return false;
    save(sequences, first.list, second.list);
    const auto replace = [&sequences](Run old, const std::vector<int>& source, Run fresh) {
        std::vector<int>& list = sequences.lists[old.list];
        const auto at = list.erase(list.begin() + old.first, list.begin() + old.first + old.count);
        list.insert(at, source.begin() + fresh.first, source.begin() + fresh.first + fresh.count);
    };
    replace(first, saved_[1].jobs, second);
    replace(second, saved_[0].jobs, first);
    if (settle(sequences, first.list) && settle(sequences, second.list))
        return true;
    undo(sequences);
    return false;
}

bool Mover::reorder(Sequences& sequences, Run run, int position) {
    if (position == run.first)
        return false;
    save(sequences, run.list, run.list);
    const auto list = sequences.lists[run.list].begin();
    if (position < run.first)
        std::rotate(list + position, list + run.first, list + run.first + run.count);
    else
        std::rotate(list + run.first, list + run.first + run.count, list + position + run.count);
    return settle(sequences, run.list);
}

bool Mover::changeHoldBack(Sequences& sequences, int job, Random& random) {
    if (problem_.jobs[job].startPinned)
        return false;
    Minutes& holdBack = sequences.holdBack[job];
    save(sequences, sequences.listOf[job], sequences.listOf[job]);
    savedHoldBacks_.emplace_back(job, holdBack);
    constexpr Minutes longestLeap = 60;
    const Minutes leap =
        step_ * (1 + (random.chance(0.5) ? 0 : random.below(static_cast<int>(longestLeap / step_) + 1)));
    if (holdBack > 0 && random.chance(0.7))
        holdBack = random.chance(0.5) ? 0 : std::max(0.0, holdBack - leap);
    else
        holdBack += leap;
    return true;
}

bool Mover::settle(Sequences& sequences, int list) {
    std::vector<int>& jobs = sequences.lists[list];
    const auto rank = [this](int job) { return problem_.jobs[job].rank; };
    for (int index = 0; index < countOf(jobs); ++index) {
        const int job = jobs[index];
        sequences.listOf[job] = list;
        if (sequences.holdBack[job] > 0)
            savedHoldBacks_.emplace_back(job, std::exchange(sequences.holdBack[job], 0));
        for (int at = index; at > 0 && rank(jobs[at - 1]) > rank(job); --at)
            std::swap(jobs[at - 1], jobs[at]);
    }
    return jobs.size() < 2 || !problem_.jobs[jobs[1]].priority();
}

void Mover::undo(Sequences& sequences) {
    for (const SavedList& saved : saved_) {
        sequences.lists[saved.list] = saved.jobs;
        for (const int job : saved.jobs)
            sequences.listOf[job] = saved.list;
    }
    for (const auto& [job, holdBack] : savedHoldBacks_)
        sequences.holdBack[job] = holdBack;
}

} // namespace pabellon
