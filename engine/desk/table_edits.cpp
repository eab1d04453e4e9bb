#include "engine/desk/table_edits.h"

#include "engine/model/calendar.h"
#include "engine/model/schedule.h"
#include "engine/planning/evaluate.h"
#include "engine/rules/checker.h"

#include <cmath>
#include <utility>

namespace pabellon {
namespace {

Day planningInputs(Day day, Pins pins) {
    for (Case& item : day.cases) {
        item.patient = item.procedure = item.specialty = item.notes = {};
        item.origins.clear();
        if (pins == Pins::ignored)
            item.pin = {};
    }
    day.name = day.date = day.settings.currency = {};
    day.settings.minutePrice.reset();
    day.table.reset();
    day.approved = false;
    return day;
}

void unbook(Table& table, const std::string& caseId) {
    std::erase_if(table.bookings, [&](const Booking& booking) { return booking.caseId == caseId; });
    std::erase(table.postponed, caseId);
}

/// Books the room's cases back to back, in the order of their middles.
void closeUp(Day& day, const Room& room) {
    std::vector<std::pair<Booking*, Minutes>> list;
    for (Booking& booking : day.table->bookings)
        if (const int item = indexOf(day.cases, booking.caseId); booking.room == room.id && item != none)
            list.emplace_back(&booking, day.cases[item].length());
    std::ranges::stable_sort(list, {}, [](const auto& entry) { return entry.first->start + entry.second / 2; });
    Minutes start = room.opens;
    for (const auto& [booking, length] : list)
        booking->start = std::exchange(start, start + length);
}

void closeUpIfBackToBack(Day& day) {
    if (!booksEverything(day.settings.model))
        for (const Room& room : day.rooms)
            closeUp(day, room);
}

std::string nextWorkingDate(const std::string& today) {
    const auto date = parseIsoDate(today);
    // A theatre that worked on a weekend is taken to work every day.
    return date ? isoDate(*date + std::chrono::days(weekdayOf(*date) == Weekday::friday ? 3 : 1)) : std::string();
}

/// Finds the case a room of its own, moving earlier cases to other rooms where that helps.
bool claimRoom(const Day& day, int item, std::vector<int>& owners, std::vector<bool>& tried) {
    for (int room = 0; room < countOf(day.rooms); ++room) {
        if (tried[room] || !mayUseRoom(day.cases[item], day.rooms[room].id))
            continue;
        tried[room] = true;
        if (owners[room] == none || claimRoom(day, owners[room], owners, tried)) {
            owners[room] = item;
            return true;
        }
    }
    return false;
}

} // namespace

bool sameProblem(const Day& first, const Day& second, Pins pins) {
    return planningInputs(first, pins) == planningInputs(second, pins);
}

bool mayUseRoom(const Case& item, const std::string& room) {
    return item.rooms.empty() || item.pin.room == room || std::ranges::find(item.rooms, room) != item.rooms.end();
}

void placeCase(Day& day, const std::string& caseId, const std::string& room, Minutes start) {
    Case& item = day.cases.at(indexOf(day.cases, caseId));
    releasePostponed(item);
    item.pin.room = room;
    item.pin.start = booksEverything(day.settings.model) ? std::optional(start) : std::nullopt;
    const Booking* earlier = day.table->find(caseId);
    Booking booking{.caseId = caseId, .room = room, .start = start, .unknown = earlier ? earlier->unknown : ""};
    unbook(*day.table, caseId);
    day.table->bookings.push_back(std::move(booking));
    closeUpIfBackToBack(day);
}

void settleBedsAndUnits(Day& day) {
    const auto clashes = [&day](const Table& table) {
        return check(day, table).size() + clashesOutsideModel(day, table).size();
    };
    Table unnamed = *day.table;
    for (Booking& booking : unnamed.bookings) {
        booking.bed.clear();
        booking.units.clear();
    }
    const Table kept = completed(day, *day.table);
    const Table fresh = completed(day, unnamed);
    day.table->bookings = (clashes(fresh) < clashes(kept) ? fresh : kept).bookings;
}

void postponeCase(Day& day, const std::string& caseId) {
    Case& item = day.cases.at(indexOf(day.cases, caseId));
    item.pin.room.reset();
    item.pin.start.reset();
    item.status = Status::postponed;
    unbook(*day.table, caseId);
    day.table->postponed.push_back(caseId);
    closeUpIfBackToBack(day);
}

bool isPostponedByHand(const Case& item) {
    return item.status == Status::postponed;
}

void releasePostponed(Case& item) {
    item.status = Status::planned;
}

void takeTable(Day& day, const Table& table) {
    day.table = table;
    for (Case& item : day.cases)
        if (isPostponedByHand(item) && table.find(item.id))
            releasePostponed(item);
}

Day withoutPostponedByHand(Day day) {
    day.settings.emergencyRate = day.emergencyRate();
    std::erase_if(day.cases, [&day](const Case& item) {
        // A copy of such a case carries its mark, but no table has postponed the copy.
        return isPostponedByHand(item) && day.mayPostpone(item) && day.table &&
               std::ranges::count(day.table->postponed, item.id) > 0;
    });
    return day;
}

Day nextDay(const Day& day) {
    Day next = day;
    next.name.clear();
    next.date = nextWorkingDate(day.date);
    next.table.reset();
    next.approved = false;
    std::erase_if(next.cases, [&day](const Case& item) { return day.table->find(item.id) != nullptr; });
    std::vector<int> owners(next.rooms.size(), none);
    for (int index = 0; index < countOf(next.cases); ++index) {
        Case& item = next.cases[index];
        releasePostponed(item);
        item.pin = {};
        // A case that must go late, such as an infected one, cannot open a room.
        std::vector<bool> tried(next.rooms.size());
        item.priority = item.order != Order::late && claimRoom(next, index, owners, tried);
        item.mustDo = !item.priority;
    }
    return next;
}

std::vector<TableChange> changesBetween(const Day& day, const Table& before, const Table& after) {
    std::map<std::string_view, std::pair<const Booking*, const Booking*>> bookings;
    for (const Booking& booking : before.bookings)
        bookings[booking.caseId].first = &booking;
    for (const Booking& booking : after.bookings)
        bookings[booking.caseId].second = &booking;
    const auto copied = [](const Booking* booking) { return booking ? std::optional(*booking) : std::nullopt; };
    std::vector<TableChange> changes;
    for (const Case& item : day.cases) {
        const auto [was, is] = bookings[item.id];
        if (was && is ? was->room != is->room || std::abs(was->start - is->start) > timeTolerance : was != is)
            changes.push_back({item.id, copied(was), copied(is)});
    }
    return changes;
}

} // namespace pabellon
