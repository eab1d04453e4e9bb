#include "engine/model/schedule.h"

#include <tuple>

namespace pabellon {
namespace {

/// Hands out beds or units, each of which serves one interval at a time.
class Lender {
public:
    explicit Lender(int items) : held_(items) {}

    void hold(int item, Minutes from, Minutes until) { held_[item].emplace_back(from, until); }

    int lend(const Pool& pool, Minutes from, Minutes until) {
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
        if (pool.size == 0)
            return none;
        int item = pool.firstRow;
        for (int other = item + 1; other < pool.firstRow + pool.size; ++other)
            item = rank(other) < rank(item) ? other : item;
        hold(item, from, until);
        return item;
    }

private:
    std::vector<std::vector<std::pair<Minutes, Minutes>>> held_;
};

/// The row of the bed or unit that the booking names for this pool, if there is such a one.
int namedRow(const Problem& problem, const Booking& booking, const Pool& pool) {
    const auto unit = booking.units.find(pool.name);
    if (pool.kind == Pool::Kind::resource && unit != booking.units.end() && unit->second >= 1 &&
        unit->second <= pool.size)
        return pool.firstRow + unit->second - 1;
    for (int row = pool.firstRow; pool.kind == Pool::Kind::beds && row < pool.firstRow + pool.size; ++row)
        if (problem.day.beds[problem.bedOfRow[row]].id == booking.bed)
            return row;
    return none;
}

} // namespace

Schedule enteredSchedule(const Problem& problem) {
    Schedule schedule(problem.jobs.size());
    for (const EnteredCase& entered : problem.entered) {
        Placement& place =
            schedule[entered.index] = {indexOf(problem.day.rooms, entered.booking.room), entered.booking.start};
        for (const Need& need : problem.jobs[entered.index].needs)
            place.rows.push_back(namedRow(problem, entered.booking, problem.pools[need.pool]));
    }
    return schedule;
}

Schedule toSchedule(const Problem& problem, const Table& table) {
    const Day& day = problem.day;
    Schedule schedule = enteredSchedule(problem);
    for (const Booking& booking : table.bookings) {
        const int job = indexOf(day.cases, booking.caseId);
        const int room = indexOf(day.rooms, booking.room);
        if (job == none || room == none || schedule[job].booked())
            continue;
        Placement& place = schedule[job] = {.room = room, .start = booking.start};
        for (const Need& need : problem.jobs[job].needs)
            place.rows.push_back(namedRow(problem, booking, problem.pools[need.pool]));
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
            for (int need = 0; need < countOf(place.rows); ++need) {
                const Pool& pool = problem.pools[problem.jobs[job].needs[need].pool];
                if (const int row = place.rows[need]; row != none && pool.kind == Pool::Kind::resource)
                    booking.units[pool.name] = row - pool.firstRow + 1;
                else if (row != none && pool.kind == Pool::Kind::beds)
                    booking.bed = day.beds[problem.bedOfRow[row]].id;
            }
            table.bookings.push_back(std::move(booking));
        }
    }
    for (int job = 0; job < problem.jobCount(); ++job)
        if (!schedule[job].booked())
            table.postponed.push_back(day.cases[job].id);
    table.postponed.insert(table.postponed.end(), problem.postponedByHand.begin(), problem.postponedByHand.end());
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

std::vector<int> inSurgeryOrder(const Problem& problem, const Schedule& schedule) {
    std::vector<int> jobs = inBookedOrder(schedule);
    std::ranges::stable_sort(jobs, {}, [&](int job) { return schedule[job].start + problem.jobs[job].setup; });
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
    struct Claim {
        const Need& need;
        int& row;
        Minutes start;
    };
    Lender lender(problem.rowCount());
    std::multimap<Minutes, Claim> open;
    for (const int job : inBookedOrder(schedule)) {
        if (problem.jobs[job].entered != none)
            continue;
        Placement& place = schedule[job];
        place.rows.resize(problem.jobs[job].needs.size(), none);
        for (int index = 0; index < countOf(place.rows); ++index) {
            const Need& need = problem.jobs[job].needs[index];
            if (place.rows[index] == none)
                open.emplace(place.start + need.lead, Claim{need, place.rows[index], place.start});
            else
                lender.hold(place.rows[index], place.start + need.lead, place.start + need.until());
        }
    }
    for (const auto& [from, claim] : open)
        claim.row = lender.lend(problem.pools[claim.need.pool], from, claim.start + claim.need.until());
}

} // namespace pabellon
