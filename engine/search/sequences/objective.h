#pragma once

#include "engine/search/sequences/local_search.h"

#include <memory>

namespace pabellon {

/// All that the search needs to know of a model's objective. Its const members are safe from any thread, and it sees
/// only times that meet the rules.
class Objective {
public:
    virtual ~Objective() = default;

    /// For one child's budget of annealing.
    virtual std::unique_ptr<Evaluator> evaluator(Random& random) const = 0;
    virtual LocalSearchSettings localSearch(Random& random) const = 0;

    struct Rating {
        /// The model's objective, or an estimate of it.
        double objective = infinity;
        /// What ranks a population: the objective, with something small added to break near ties.
        double fitness = infinity;
    };
    virtual Rating rate(const Sequences& sequences, const StartTimes& times) const = 0;

    virtual std::optional<double> lowerBound() const = 0;

    /// Told of each new best objective, between budgets.
    virtual void noteBest(double objective) = 0;
};

/// The problem must have a job.
std::unique_ptr<Objective> makespanObjective(const Problem& problem);
std::unique_ptr<Objective> costObjective(const Problem& problem, const SearchTask& task);

inline Minutes typicalLength(const Problem& problem) {
    Minutes work = 0;
    for (const Job& job : problem.jobs)
        work += job.length;
    return work / problem.jobCount();
}

} // namespace pabellon
