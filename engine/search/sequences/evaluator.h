#pragma once

#include "engine/search/sequences/mover.h"

namespace pabellon {

/// A model's objective, as annealing needs it. A evaluator remembers the present times and prices changes against it.
/// It sees only times that meet the rules.
class Evaluator {
public:
    virtual ~Evaluator() = default;

    /// Makes this the present times, and returns its score.
    virtual double adopt(const Sequences& sequences, const StartTimes& times) = 0;

    /// Whether the sequences, changed in these lists, could score `ceiling` or less. It is asked before booking, and
    /// may wrongly say no only rarely.
    virtual bool promising(const Sequences& sequences, std::array<int, 2> changed, double ceiling) = 0;

    /// If the times scores `ceiling` or less, it becomes the present one, and this is its score.
    virtual std::optional<double> consider(const Sequences& sequences, const StartTimes& times, double ceiling) = 0;

    /// What ranks the present times against the others of this budget. It may differ from the score that guides
    /// moves.
    virtual double merit() const = 0;

    /// A job that is worth moving.
    virtual int pickJob(const Sequences& sequences, Random& random) const = 0;

    /// Whether the present times is proven best.
    virtual bool unbeatable() const = 0;
};

} // namespace pabellon
