#include "engine/planning/solve.h"
#include "engine/planning/report.h"
namespace pabellon {
// Replaced by the search in the next commit.
bool solves(Solver solver, Model /*model*/) {
    return solver == Solver::automatic;
}
Result solve(const Day& day, const SolveOptions&) {
    return {.model = day.settings.model};
}
} // namespace pabellon
