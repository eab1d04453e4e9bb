#pragma once

#include "engine/lists/reading/case_reader.h"

namespace pabellon::lists {

/// Completes the rooms and starts that a sheet leaves to be understood, such as a room written once and cases "to
/// follow", and says what it assumed. Returns whether the list holds a table. Rooms must be spelt alike by now.
bool completeBookings(std::vector<ListedCase>& cases, Findings& findings);

inline bool isBooked(const ListedCase& listed) {
    return !listed.postponed && !listed.room.empty() && listed.start;
}

} // namespace pabellon::lists
