#include "engine/model/facts.h"

#include "engine/model/validation.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace pabellon {
namespace {

std::optional<Minutes> knownSurgeryEnd(const Case& item, std::optional<Minutes> nextIn) {
    const Actual& actual = item.actual;
    if (actual.surgeryEnd || actual.out)
        return actual.surgeryEnd ? actual.surgeryEnd : actual.out;
    if (!actual.bedOut && !nextIn)
        return std::nullopt;
    const Minutes end = nextIn ? *nextIn - item.cleaning : actual.bedOut.value_or(0) - item.recovery;
    return std::max(end, actual.surgeryStart.value_or(actual.in.value_or(end)));
}

Minutes entryOf(const Case& item) {
    if (const Actual& actual = item.actual; actual.in || actual.surgeryStart)
        return actual.in.value_or(actual.surgeryStart.value_or(0) - item.setup);
    return knownSurgeryEnd(item, std::nullopt).value_or(0) - item.mean - item.setup;
}

const Booking* rowOf(const std::vector<Booking>& bookings, const std::string& caseId) {
    const auto row = std::ranges::find(bookings, caseId, &Booking::caseId);
    return row == bookings.end() ? nullptr : &*row;
}

} // namespace

Minutes meanBeyond(const Spread& length, Minutes lasted) {
    if (length.mean <= 0 || length.sd <= 0 || lasted <= 0)
        return std::max(length.mean, lasted);
    const double sigma = std::sqrt(std::log1p(length.sd * length.sd / (length.mean * length.mean)));
    const double z = std::log(lasted / length.mean) / sigma + sigma / 2;
    const double tail = std::erfc(z / std::numbers::sqrt2);
    // Where the tail underflows, the excess is close to exponential.
    return tail > 1e-290 ? length.mean * std::erfc((z - sigma) / std::numbers::sqrt2) / tail : lasted * (1 + sigma / z);
}

Course courseOf(const Case& item, Minutes now, std::optional<Minutes> nextIn, const PhaseLength& lengthOf) {
    const Actual& actual = item.actual;
    const std::optional<Minutes> ended = knownSurgeryEnd(item, nextIn);
    Course course{.in = entryOf(item)};
    if (actual.surgeryStart)
        course.surgeryStart = *actual.surgeryStart;
    else if (ended || item.setup <= 0)
        course.surgeryStart = std::min(course.in + item.setup, ended.value_or(course.in));
    else
        course.surgeryStart = course.in + lengthOf(Phase::setup, {item.setup, item.setupSd}, now - course.in);
    course.surgeryEnd = ended ? *ended
                              : course.surgeryStart + lengthOf(Phase::surgery, {item.mean, item.sdOrDefault()},
                                                               std::max(0.0, now - course.surgeryStart));
    // `cleaning` runs from the end of surgery, so it lasts at least until the patient is out.
    const Minutes inRoomUntil = actual.out.value_or(actual.bedOut ? course.surgeryEnd : now);
    course.roomClean = nextIn ? std::max(course.surgeryEnd, std::min(course.surgeryEnd + item.cleaning, *nextIn))
                              : course.surgeryEnd + lengthOf(Phase::cleaning, {item.cleaning, item.cleaningSd},
                                                             std::max(0.0, inRoomUntil - course.surgeryEnd));
    course.bedOut = actual.bedOut.value_or(course.surgeryEnd + item.recovery);
    return course;
}

std::vector<EnteredCase> enteredCases(const Day& day, const std::vector<Booking>& bookings) {
    std::vector<EnteredCase> entered;
    if (!day.now)
        return entered;
    const Minutes now = *day.now;
    for (const Case& item : day.cases) {
        if (!item.actual.entered() || item.statusOrMark() != Status::planned)
            continue;
        const Booking* row = rowOf(bookings, item.id);
        row = row ? row : rowOf(day.agreed, item.id);
        const Booking booking =
            row && indexOf(day.rooms, row->room) >= 0 ? *row : Booking{item.id, item.actual.room, entryOf(item)};
        if (booking.room.empty())
            throw InputError(
                located(Section::cases, item.id, "actual.room",
                        {PABELLON_TEXT("Engine", "The case has entered but is not booked. Say which room it is in.")}));
        entered.push_back({static_cast<int>(&item - day.cases.data()), booking,
                           item.actual.room.empty() ? booking.room : item.actual.room});
    }
    std::ranges::stable_sort(entered, {}, [&day](const EnteredCase& one) { return entryOf(day.cases[one.index]); });
    std::map<std::string, Minutes> nextIn;
    for (std::size_t left = entered.size(); left > 0; --left) {
        EnteredCase* const one = &entered[left - 1];
        const Case& item = day.cases[one->index];
        if (const auto next = nextIn.find(one->room); next != nextIn.end())
            one->nextIn = next->second;
        one->inSurgery = !knownSurgeryEnd(item, one->nextIn);
        one->expected = courseOf(item, now, one->nextIn, [](Phase /*phase*/, const Spread& length, Minutes lasted) {
            return meanBeyond(length, lasted);
        });
        nextIn[one->room] = one->expected.in;
    }
    return entered;
}

} // namespace pabellon
