#pragma once

#include "engine/search/sequences/evaluator.h"

namespace pabellon {

class Budget;

struct Cooling {
    /// Temperatures, in the units of the evaluator's score.
    double first = 0;
    double last = 0;
    MoveMix mix{};
    /// The least hold-back that changes a start.
    Minutes step = 1;
};

/// Simulated annealing. While the sequences breaks a rule, it lessens the shortfall; from then on it keeps to the rules
/// and lowers the evaluator's score. Leaves the best sequences that it met, and returns the number of moves tried.
std::int64_t anneal(const Problem& problem, Sequences& sequences, Evaluator& evaluator, const Cooling& cooling,
                    const Budget& budget, Random& random);

} // namespace pabellon
