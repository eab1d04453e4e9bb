#include "engine/lists/bookings.h"

#include <algorithm>

namespace pabellon::lists {
namespace {

void fillRooms(std::vector<ListedCase>& cases, Findings& findings) {
    std::string above;
    for (ListedCase& listed : cases) {
        if (listed.room.empty() && !above.empty() && !listed.postponed && (listed.start || listed.follows)) {
            listed.room = above;
            findings.note({PABELLON_TEXT("Engine", "It has no room, so it takes that of the row above, %1."), {above}},
                          listed.place());
        }
        above = listed.room;
    }
}

/// A list runs down the day, so a small hour after an evening is past midnight, and after a morning is past noon.
void placeInDay(ListedCase& listed, Minutes& start, const ListedCase* previous, Findings& findings) {
    constexpr Minutes dawn = 6 * 60;
    constexpr Minutes evening = 18 * 60;
    if (!listed.plainClock || start >= dawn)
        return;
    if (previous && previous->start >= evening) {
        start += 24 * 60;
        findings.note({PABELLON_TEXT("Engine", "Its start is read as %1, past midnight."), {ClockTime{start}}},
                      listed.place());
    } else if (previous && previous->start > start && previous->start <= start + 12 * 60) {
        start += 12 * 60;
        findings.warn(
            {PABELLON_TEXT("Engine", "Its start is read as %1, in the afternoon, as it follows a morning's case."),
             {ClockTime{start}}},
            listed.place());
    } else {
        findings.warn(
            {PABELLON_TEXT("Engine", "Its start is read as %1, in the night. If it is in the afternoon, write "
                                     "it as %2."),
             {ClockTime{start}, ClockTime{start + 12 * 60}}},
            listed.place());
    }
}

void fillStarts(std::vector<ListedCase>& cases, Findings& findings) {
    std::map<std::string, const ListedCase*> lastInRoom;
    bool setupTakenOff = false;
    for (ListedCase& listed : cases) {
        if (listed.room.empty() || listed.postponed)
            continue;
        const ListedCase*& previous = lastInRoom[listed.room];
        if (listed.start) {
            placeInDay(listed, *listed.start, previous, findings);
            *listed.start -= listed.startsWithSurgery ? listed.item.setup : 0;
            setupTakenOff = setupTakenOff || (listed.startsWithSurgery && listed.item.setup > 0);
        } else if (previous && previous->start) {
            listed.start = *previous->start + previous->item.length();
            findings.note({PABELLON_TEXT("Engine", "It has no start, so it follows the room's previous case, at %1."),
                           {ClockTime{*listed.start}}},
                          listed.place());
        }
        previous = &listed;
    }
    if (setupTakenOff)
        findings.add({Severity::note,
                      {},
                      {PABELLON_TEXT("Engine", "The starts are read as those of the surgery, so each case is booked "
                                               "earlier by its setup.")},
                      {"--column start=…"}});
}

} // namespace

bool completeBookings(std::vector<ListedCase>& cases, Findings& findings) {
    fillRooms(cases, findings);
    fillStarts(cases, findings);
    if (std::ranges::none_of(cases, isBooked)) {
        if (!cases.empty() && std::ranges::all_of(cases, &ListedCase::postponed))
            return true;
        if (std::ranges::any_of(cases, [](const ListedCase& listed) { return listed.start.has_value(); }))
            findings.note({PABELLON_TEXT("Engine", "The list has starts but no rooms, so its starts are not used.")});
        for (const ListedCase& listed : cases)
            if (listed.postponed)
                findings.warn(
                    {PABELLON_TEXT("Engine", "It is marked as postponed, but will be planned with the rest.")},
                    listed.place());
        return false;
    }
    findings.note({PABELLON_TEXT("Engine", "The list's rooms and starts become the current table.")});
    for (const ListedCase& listed : cases)
        if (!isBooked(listed) && !listed.postponed)
            findings.warn({PABELLON_TEXT("Engine", "It lacks a room or a start, so the list's own table counts it as "
                                                   "postponed.")},
                          listed.place());
    return true;
}

} // namespace pabellon::lists
