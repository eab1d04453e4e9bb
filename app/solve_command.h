#pragma once

#include "app/command.h"
#include "engine/model/day.h"

namespace pabellon {

/// Optimises the day as the flags ask, prints the result, and saves it if `-o` is given.
ExitStatus solveAndPrint(Day day, const Arguments& arguments);

} // namespace pabellon
