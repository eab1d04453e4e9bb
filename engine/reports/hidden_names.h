#pragma once

#include "engine/model/day.h"

namespace pabellon {

/// Whether a kept column is known to identify nobody. No list of identifying headers could be complete.
bool isClinicalHeader(const std::string& header);

/// Without the patient's name and number, and with only those kept columns whose headers are known to be clinical. In
/// its free texts the name, e-mail addresses and long numbers are masked.
Case withoutNames(Case item);

/// The same for every case, in its revisions too, and for the notes of the day and its rooms.
Day withoutNames(Day day);

} // namespace pabellon
