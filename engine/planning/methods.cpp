#include "engine/planning/methods.h"

#include "engine/search/timetable/search.h"

namespace pabellon {

bool solves(Solver solver, Model model) {
    return solver == Solver::automatic && booksEverything(model);
}

SearchOutcome runMethod(const Problem& problem, Solver /*solver*/, const SearchTask& task,
                        const MilpProgram* /*milpProgram*/) {
    return searchTimetable(problem, task);
}

} // namespace pabellon
