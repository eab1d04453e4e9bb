#include "engine/search/sequences/makespan_bound.h"
#include "engine/search/sequences/makespan_evaluator.h"
#include "engine/search/sequences/objective.h"

#include <cmath>

namespace pabellon {
namespace {

class MakespanObjective final : public Objective {
public:
    explicit MakespanObjective(const Problem& problem)
        : problem_(problem), lowerBound_(makespanLowerBound(problem)), step_(std::max(timeGrain(problem), 0.01)) {}

    std::unique_ptr<Evaluator> evaluator(Random& /*random*/) const override {
        return std::make_unique<MakespanEvaluator>(problem_, lowerBound_, record_, step_);
    }

    /// Packing rooms is settled by single minutes, so it wants to stay cold. Where jobs also wait for one another, a
    /// change shifts many of them, and only heat gets it accepted.
    LocalSearchSettings localSearch(Random& random) const override {
        const auto waits = [](const Job& job) { return !job.needs.empty(); };
        const bool onlyPacking = std::ranges::none_of(problem_.jobs, waits) && !problem_.settings().emergencyWait &&
                                 problem_.day.blocks.empty();
        const Minutes grain = std::max(step_, typicalLength(problem_) / 300);
        const Minutes hottest = std::max(1.5 * grain, onlyPacking ? 0 : typicalLength(problem_) / 10);
        const int ordering = onlyPacking ? 0 : 1;
        return {.cooling = {hottest * std::pow(0.4, random.uniform()), (onlyPacking ? 0.15 : 0.25) * grain},
                .mix = {3, 6, onlyPacking ? 1 : 4, 4, 2, 0, 0, 0, ordering},
                .step = std::max(step_, 1.0)};
    }

    Rating rate(const Sequences& sequences, const StartTimes& times) const override {
        MakespanEvaluator evaluator(problem_, lowerBound_, infinity, step_);
        evaluator.adopt(sequences, times);
        return {std::ranges::max(times.roomEnd), evaluator.merit()};
    }

    std::optional<double> lowerBound() const override { return lowerBound_; }
    void noteBest(double objective) override { record_ = std::min(record_, objective); }

private:
    const Problem& problem_;
    Minutes lowerBound_;
    Minutes step_;
    Minutes record_ = infinity;
};

} // namespace

std::unique_ptr<Objective> makespanObjective(const Problem& problem) {
    return std::make_unique<MakespanObjective>(problem);
}

} // namespace pabellon
