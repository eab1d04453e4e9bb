#pragma once

#include "engine/model/settings.h"

#include <map>
#include <vector>

namespace pabellon {

struct Booking {
    std::string caseId;
    std::string room;
    /// When the patient enters the room and setup begins.
    Minutes start = 0;
    /// Empty when the case needs none, or none has been chosen.
    std::string bed;
    /// The unit of each resource, counted from 1.
    std::map<std::string, int> units;
    UnknownFields unknown;

    bool operator==(const Booking&) const = default;
};

/// A room and a start for each case. A case with no booking is postponed, whether or not `postponed` lists it.
struct Table {
    std::vector<Booking> bookings;
    std::vector<std::string> postponed;

    /// Null if the case is not booked.
    const Booking* find(std::string_view caseId) const;

    bool operator==(const Table&) const = default;
};

} // namespace pabellon
