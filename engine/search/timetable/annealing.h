#pragma once

#include "engine/search/timetable/judge.h"

namespace pabellon {

class Stint;

struct Cooling {
    /// Temperatures, in the units of the judge's score.
    double first = 0;
    double last = 0;
    MoveMix mix{};
    /// The least hold-back that changes a start.
    Minutes step = 1;
};

/// Simulated annealing. While the lineup breaks a rule, it lessens the shortfall; from then on it keeps to the rules
/// and lowers the judge's score. Leaves the best lineup that it met, and returns the number of moves tried.
std::int64_t anneal(const Problem& problem, Lineup& lineup, Judge& judge, const Cooling& cooling, const Stint& stint,
                    Random& random);

} // namespace pabellon
