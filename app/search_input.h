#pragma once

#include "app/command.h"
#include "engine/planning/solve.h"

namespace pabellon {

/// `--solver`, `--time-limit`, `--iterations`, `--seed` and `--threads`.
Options searchOptions();

/// Ctrl-C requests the stop of the options returned.
SolveOptions solveOptionsFrom(const Arguments& arguments);

} // namespace pabellon
