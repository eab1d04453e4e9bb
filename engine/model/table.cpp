#include "engine/model/table.h"

#include <algorithm>

namespace pabellon {

const Booking* Table::find(std::string_view caseId) const {
    const auto found = std::ranges::find(bookings, caseId, &Booking::caseId);
    return found == bookings.end() ? nullptr : &*found;
}

} // namespace pabellon
