#include "engine/model/schedule.h"

#include <numeric>
#include <tuple>

namespace pabellon {
namespace {

/// Hands out beds or units, each of which serves one interval at a time.
class Lender {
public:
    explicit Lender(int items) : held_(items) {}

    void hold(int item, Minutes from, Minutes until) { held_[item].emplace_back(from, until); }

    int lend(const std::vector<int>& candidates, Minutes from, Minutes until) {
        // Among free items the one idle longest is best, as an overrun before then delays nobody.
        const auto rank = [&](int item) {
            std::pair<Minutes, Minutes> clashEndAndIdleSince{-infinity, -infinity};
            for (const auto& [heldFrom, heldUntil] : held_[item]) {
                if (heldUntil <= from + timeTolerance)
                    clashEndAndIdleSince.second = std::max(clashEndAndIdleSince.second, heldUntil);
                else if (heldFrom < until - timeTolerance)
                    clashEndAndIdleSince.first = std::max(clashEndAndIdleSince.first, heldUntil);
            }
            return clashEndAndIdleSince;
        };
        if (candidates.empty())
            return none;
        const int item = *std::ranges::min_element(candidates, {}, rank);
        hold(item, from, until);
        return item;
    }

private:
    std::vector<std::vector<std::pair<Minutes, Minutes>>> held_;
};

void chooseBeds(const Problem& problem, Schedule& schedule) {
    const auto end = [&](int job) { return schedule[job].start + problem.jobs[job].setup + problem.jobs[job].mean; };
    std::vector<int> jobs = inBookedOrder(schedule);
    std::ranges::stable_sort(jobs, {}, end);
    Lender beds(countOf(problem.day.beds));
    for (const int job : jobs)
        if (schedule[job].bed != none)
            beds.hold(schedule[job].bed, end(job), end(job) + problem.jobs[job].recovery);
    for (const int job : jobs)
        if (const Job& item = problem.jobs[job]; schedule[job].bed == none && item.bedKind != none)
            schedule[job].bed = beds.lend(problem.bedsOfKind[item.bedKind], end(job), end(job) + item.recovery);
}

void chooseUnits(const Problem& problem, Schedule& schedule) {
    Lender units(problem.unitCount());
    const std::vector<int> jobs = inBookedOrder(schedule);
    for (const bool alreadyNamed : {true, false}) {
        for (const int job : jobs) {
            const Job& item = problem.jobs[job];
            Placement& place = schedule[job];
            place.units.resize(item.resources.size(), none);
            for (int need = 0; need < countOf(item.resources); ++need) {
                const int resource = item.resources[need];
                const Minutes until = place.start + item.setup + item.mean + problem.day.resources[resource].turnaround;
                if (alreadyNamed && place.units[need] != none) {
                    units.hold(place.units[need], place.start, until);
                } else if (!alreadyNamed && place.units[need] == none) {
                    std::vector<int> candidates(problem.day.resources[resource].units);
                    std::iota(candidates.begin(), candidates.end(), problem.firstUnit[resource]);
                    place.units[need] = units.lend(candidates, place.start, until);
                }
            }
        }
    }
}

} // namespace

Schedule toSchedule(const Problem& problem, const Table& table) {
    const Day& day = problem.day;
    Schedule schedule(problem.jobs.size());
    for (const Booking& booking : table.bookings) {
        const int job = indexOf(day.cases, booking.caseId);
        const int room = indexOf(day.rooms, booking.room);
        if (job == none || room == none || schedule[job].booked())
            continue;
        Placement& place = schedule[job] = {.room = room, .start = booking.start};
        const int bed = indexOf(day.beds, booking.bed);
        if (bed != none && problem.jobs[job].bedKind != none && day.beds[bed].kind == day.cases[job].bedKind)
            place.bed = bed;
        for (const int resource : problem.jobs[job].resources) {
            const auto named = booking.units.find(day.resources[resource].id);
            const bool exists =
                named != booking.units.end() && named->second >= 1 && named->second <= day.resources[resource].units;
            place.units.push_back(exists ? problem.firstUnit[resource] + named->second - 1 : none);
        }
    }
    return schedule;
}

Table toTable(const Problem& problem, const Schedule& schedule) {
    const Day& day = problem.day;
    Table table;
    for (const std::vector<int>& list : roomListsOf(problem, schedule)) {
        for (const int job : list) {
            const Placement& place = schedule[job];
            Booking booking{.caseId = day.cases[job].id, .room = day.rooms[place.room].id, .start = place.start};
            if (place.bed != none)
                booking.bed = day.beds[place.bed].id;
            for (int need = 0; need < countOf(place.units); ++need)
                if (const int resource = problem.jobs[job].resources[need]; place.units[need] != none)
                    booking.units[day.resources[resource].id] = place.units[need] - problem.firstUnit[resource] + 1;
            table.bookings.push_back(std::move(booking));
        }
    }
    for (int job = 0; job < problem.jobCount(); ++job)
        if (!schedule[job].booked())
            table.postponed.push_back(day.cases[job].id);
    return table;
}

std::vector<int> inBookedOrder(const Schedule& schedule) {
    std::vector<int> jobs;
    for (int job = 0; job < countOf(schedule); ++job)
        if (schedule[job].booked())
            jobs.push_back(job);
    std::ranges::sort(jobs, {}, [&](int job) { return std::tuple(schedule[job].start, schedule[job].room, job); });
    return jobs;
}

RoomLists roomListsOf(const Problem& problem, const Schedule& schedule) {
    RoomLists lists(problem.roomCount());
    for (const int job : inBookedOrder(schedule))
        lists[schedule[job].room].push_back(job);
    return lists;
}

Schedule backToBack(const Problem& problem, const RoomLists& lists) {
    Schedule schedule(problem.jobs.size());
    for (int room = 0; room < countOf(lists); ++room) {
        Minutes start = problem.day.rooms[room].opens;
        for (const int job : lists[room]) {
            schedule[job] = {.room = room, .start = start};
            start += problem.jobs[job].length;
        }
    }
    return schedule;
}

Minutes makespanOf(const Problem& problem, const Schedule& schedule) {
    Minutes last = -infinity;
    for (int job = 0; job < problem.jobCount(); ++job)
        if (schedule[job].booked())
            last = std::max(last, schedule[job].start + problem.jobs[job].length);
    return last == -infinity ? 0 : last;
}

double postponingCostOf(const Problem& problem, const Schedule& schedule) {
    double cost = 0;
    for (int job = 0; job < problem.jobCount(); ++job)
        if (!schedule[job].booked())
            cost += problem.jobs[job].postponeCost;
    return cost;
}

void chooseBedsAndUnits(const Problem& problem, Schedule& schedule) {
    chooseBeds(problem, schedule);
    chooseUnits(problem, schedule);
}

} // namespace pabellon
