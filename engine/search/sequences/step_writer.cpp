#include "engine/search/sequences/step_writer.h"

#include <cmath>

namespace pabellon {
namespace {

/// Whether waits for this kind of bed are likely enough to be worth their time in the kernel. The number of patients in
/// recovery is taken as Poisson, over a day that keeps every room busy.
bool bedsMayRunOut(const Problem& problem, int kind) {
    Minutes recovery = 0;
    Minutes work = 0;
    int patients = 0;
    for (const Job& job : problem.jobs) {
        work += job.length;
        recovery += job.bedKind == kind ? job.recovery : 0;
        patients += job.bedKind == kind ? 1 : 0;
    }
    const int beds = countOf(problem.bedsOfKind[kind]);
    const double occupied = recovery / work * problem.roomCount();
    return patients > beds && beds < occupied + 2 * std::sqrt(occupied) + 1;
}

/// Quick for the nearly sorted.
inline void insertInOrder(std::vector<std::pair<float, int>>& items, std::pair<float, int> item) {
    std::size_t at = items.size();
    for (items.push_back(item); at > 0 && items[at - 1].first > item.first; --at)
        items[at] = items[at - 1];
    items[at] = item;
}

} // namespace

StepWriter::StepWriter(const Problem& problem)
    : problem_(problem), firstUnitRow_(2 * problem.roomCount() + countOf(problem.day.surgeons)),
      units_(problem.unitCount()) {
    const Settings& settings = problem.settings();
    stepList_.waitingCost = static_cast<float>(settings.waitingCost);
    stepList_.overtimeCost = static_cast<float>(settings.overtimeCost);
    stepList_.additionalCost = static_cast<float>(settings.additionalCost);
    stepList_.emergencyRooms = problem.emergencyRooms;

    std::map<std::pair<Minutes, Minutes>, int> hours;
    std::vector<int> roomWithHours;
    for (const Room& room : problem.day.rooms) {
        const auto [entry, isNew] = hours.try_emplace({room.close(), room.limit()}, countOf(hours));
        if (isNew)
            roomWithHours.push_back(countOf(hoursOfRoom_));
        hoursOfRoom_.push_back(entry->second);
        stepList_.rooms.push_back({static_cast<float>(room.opens), static_cast<float>(room.close()),
                                   static_cast<float>(room.limit()), static_cast<float>(room.cost)});
    }
    hoursCount_ = countOf(hours);
    for (int job = 0; job < problem.jobCount(); ++job) {
        for (const int room : roomWithHours) {
            const Problem::CancelWindow window = problem.cancelWindow(job, room);
            cancelWindows_.emplace_back(window.after, window.until);
        }
    }

    stepList_.rowCount = firstUnitRow_ + problem.unitCount();
    std::vector<int> firstBedRow;
    for (int kind = 0; kind < countOf(problem.bedsOfKind); ++kind) {
        firstBedRow.push_back(bedsMayRunOut(problem, kind) ? stepList_.rowCount : none);
        stepList_.rowCount += firstBedRow.back() == none ? 0 : countOf(problem.bedsOfKind[kind]);
    }
    describeJobs(firstBedRow);
}

void StepWriter::describeJobs(const std::vector<int>& firstBedRow) {
    for (const Job& job : problem_.jobs) {
        StepList::JobTerms terms{static_cast<float>(job.setup),      static_cast<float>(job.cleaning),
                                 static_cast<float>(job.recovery),   static_cast<float>(job.weight),
                                 static_cast<float>(job.cancelCost), countOf(stepList_.queues)};
        for (const int resource : job.resources)
            stepList_.queues.push_back({.pause = static_cast<float>(problem_.day.resources[resource].turnaround)});
        if (job.surgeon != none)
            stepList_.queues.push_back(
                {2 * problem_.roomCount() + job.surgeon, terms.setup, static_cast<float>(job.surgeonRest)});
        terms.queueCount = countOf(stepList_.queues) - terms.firstQueue;
        if (job.bedKind != none && firstBedRow[job.bedKind] != none) {
            terms.firstBedRow = firstBedRow[job.bedKind];
            terms.bedCount = countOf(problem_.bedsOfKind[job.bedKind]);
        }
        stepList_.jobs.push_back(terms);
    }
}

inline void StepWriter::chooseUnits(int job, Minutes start) {
    const Job& item = problem_.jobs[job];
    int queue = stepList_.jobs[job].firstQueue;
    for (const int resource : item.resources) {
        int chosen = problem_.firstUnit[resource];
        Minutes soonest = infinity;
        for (int unit = chosen; unit < problem_.firstUnit[resource + 1]; ++unit) {
            const Minutes likelyFree = units_[unit].free <= start + timeTolerance ? units_[unit].likelyFree : infinity;
            chosen = likelyFree < soonest ? unit : chosen;
            soonest = std::min(soonest, likelyFree);
        }
        const Minutes free = start + item.setup + item.mean + problem_.day.resources[resource].turnaround;
        units_[chosen] = {free, free + item.sd};
        stepList_.queues[queue++].row = firstUnitRow_ + chosen;
    }
}

const StepList& StepWriter::write(const Sequences& sequences, const StartTimes& times) {
    entries_.clear();
    bedClaims_.clear();
    for (const int job : times.booked)
        insertInOrder(entries_, {static_cast<float>(times.start[job]), job});
    std::ranges::fill(units_, UnitState{-infinity, -infinity});

    std::vector<StepList::Step>& steps = stepList_.steps;
    steps.clear();
    std::size_t claim = 0;
    const auto claimBedsUntil = [&](float time) {
        for (; claim < bedClaims_.size() && bedClaims_[claim].first <= time; ++claim)
            steps.push_back(
                {bedClaims_[claim].first, bedClaims_[claim].second, sequences.listOf[bedClaims_[claim].second], true});
    };
    for (const auto& [time, job] : entries_) {
        claimBedsUntil(time);
        const int room = sequences.listOf[job];
        const auto [after, until] = cancelWindows_[job * hoursCount_ + hoursOfRoom_[room]];
        steps.push_back({time, job, room, false, after, until});
        chooseUnits(job, times.start[job]);
        if (stepList_.jobs[job].bedCount > 0)
            insertInOrder(
                bedClaims_,
                {static_cast<float>(times.start[job] + problem_.jobs[job].setup + problem_.jobs[job].mean), job});
    }
    claimBedsUntil(std::numeric_limits<float>::infinity());
    return stepList_;
}

std::vector<int> StepWriter::unitsOf(int job) const {
    std::vector<int> units(problem_.jobs[job].resources.size());
    for (int need = 0; need < countOf(units); ++need)
        units[need] = stepList_.queues[stepList_.jobs[job].firstQueue + need].row - firstUnitRow_;
    return units;
}

} // namespace pabellon
