#pragma once

#include "engine/search/annealing.h"
#include "engine/search/sequences/evaluator.h"

namespace pabellon {

struct LocalSearchSettings {
    /// In the units of the evaluator's score.
    Cooling cooling;
    MoveMix mix{};
    /// The least hold-back that changes a start.
    Minutes step = 1;
};

/// Anneals. While the sequences break a rule, it lessens the shortfall; from then on it keeps to the rules and lowers
/// the evaluator's score. Leaves the best sequences that it met, and returns the number of moves tried.
std::int64_t improveSequences(const Problem& problem, Sequences& sequences, Evaluator& evaluator,
                              const LocalSearchSettings& settings, const Budget& budget, Random& random);

} // namespace pabellon
