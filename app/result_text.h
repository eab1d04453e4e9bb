#pragma once

#include "app/command.h"
#include "engine/planning/solve.h"

namespace pabellon {

Option jsonOption();

/// Prints a result for people, or as JSON if `--json` is given, and returns the exit status that it calls for.
ExitStatus printResult(const Day& day, const Result& result, const Arguments& arguments);

} // namespace pabellon
