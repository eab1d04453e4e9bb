#pragma once

#include "engine/model/day.h"

#include <functional>

/// What the stamps of a day under way mean.
namespace pabellon {

/// The times of a case that has entered: as they happened, and from there on as they may.
struct Course {
    Minutes in = 0;
    Minutes surgeryStart = 0;
    Minutes surgeryEnd = 0;
    Minutes roomClean = 0;
    Minutes bedOut = 0;
};

struct EnteredCase {
    /// Its position in `Day::cases`.
    int index = 0;
    /// Its row of the table, or one made from the facts if it has none.
    Booking booking;
    /// Where it truly is.
    std::string room;
    /// When the next patient entered that room, if one has.
    std::optional<Minutes> nextIn;
    /// Whether its surgery is still to end.
    bool inSurgery = false;
    /// With each phase under way at its lognormal mean, given how long it has lasted.
    Course expected;
};

/// The planned cases that have entered, in the order in which they did. Empty unless the day has `now`. Throws
/// InputError for one whose room is unknown.
std::vector<EnteredCase> enteredCases(const Day& day, const std::vector<Booking>& bookings);

enum class Phase { setup, surgery, cleaning };

/// The whole length of a phase that has this mean and SD, and has already lasted this long.
using PhaseLength = std::function<Minutes(Phase, const Spread&, Minutes lasted)>;

/// A stamp that was skipped is worked out from the later ones.
Course courseOf(const Case& item, Minutes now, std::optional<Minutes> nextIn, const PhaseLength& lengthOf);

/// The mean of a lognormal length, given that it is more than `lasted`.
Minutes meanBeyond(const Spread& length, Minutes lasted);

} // namespace pabellon
