#pragma once

#include "engine/planning/solve.h"
#include "engine/search/search.h"

namespace pabellon {

/// Runs the method that the solver and the problem's model name. `solves()` must be true of them, the day must have a
/// case, and `obstaclesOf()` must have found nothing.
SearchOutcome runMethod(const Problem& problem, Solver solver, const SearchTask& task, const MilpProgram* milpProgram);

} // namespace pabellon
