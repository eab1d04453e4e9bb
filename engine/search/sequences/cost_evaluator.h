#pragma once

#include "engine/search/sequences/booked_cost.h"
#include "engine/search/sequences/evaluator.h"
#include "engine/search/sequences/rough_cost.h"
#include "engine/search/sequences/step_writer.h"

namespace pabellon {

/// Estimates the `integrated` objective with the vector kernel. A change races the present times batch by batch, on
/// the same scenarios, and is given up as soon as it is clearly losing.
class CostEvaluator final : public Evaluator {
public:
    /// A change is simulated only if its rough cost misses the ceiling by less than `leeway`.
    CostEvaluator(const Problem& problem, std::span<const ScenarioBatch> batches, const Anchor& anchor, double leeway);

    double adopt(const Sequences& sequences, const StartTimes& times) override;
    bool promising(const Sequences& sequences, std::array<int, 2> changed, double ceiling) override;
    std::optional<double> consider(const Sequences& sequences, const StartTimes& times, double ceiling) override;
    double surcharge() const { return booked_.surcharge(); }
    double merit() const override { return score_; }
    int pickJob(const Sequences& sequences, Random& random) const override;
    bool unbeatable() const override { return false; }

private:
    /// The costs of the scenarios so far, summed.
    struct Totals {
        double sum = 0;
        double squares = 0;
    };

    double objective(const Totals& totals, int scenarios, double postponingCost) const;
    bool farOff(double roughRise, double ceiling) const;
    void acceptChallenger(const Sequences& sequences, const StartTimes& times);

    const Problem& problem_;
    std::span<const ScenarioBatch> batches_;
    BookedCost booked_;
    StepWriter writer_;
    RoughCost rough_;
    double leeway_;
    std::uint64_t changesSeen_ = 0;
    std::vector<BatchRow> state_;
    std::vector<BatchRow> presentCosts_;
    std::vector<BatchRow> challengerCosts_;
    /// Of the present times, up to the end of each batch.
    std::vector<Totals> presentTotals_;
    double presentPostponing_ = 0;
    double score_ = infinity;
};

} // namespace pabellon
