#include "engine/search/sequences/cost_evaluator.h"

#include "engine/simulation/moments.h"

#include <cassert>

namespace pabellon {

CostEvaluator::CostEvaluator(const Problem& problem, std::span<const ScenarioBatch> batches, const Anchor& anchor,
                             double leeway)
    : problem_(problem), batches_(batches), booked_(problem, anchor), writer_(problem), rough_(problem),
      leeway_(leeway), state_(writer_.rowCount()), presentCosts_(batches.size()), challengerCosts_(batches.size()),
      presentTotals_(batches.size()) {}

double CostEvaluator::objective(const Totals& totals, int scenarios, double postponingCost) const {
    const double mean = totals.sum / scenarios;
    return blend(problem_.settings().theta, mean + postponingCost,
                 std::sqrt(std::max(0.0, totals.squares / scenarios - mean * mean)));
}

void CostEvaluator::acceptChallenger(const Sequences& sequences, const StartTimes& times) {
    rough_.adopt(sequences, times);
    presentPostponing_ = times.postponingCost;
    booked_.adopt(sequences);
    std::swap(presentCosts_, challengerCosts_);
    Totals totals;
    for (std::size_t batch = 0; batch < batches_.size(); ++batch) {
        for (const double cost : presentCosts_[batch].values) {
            totals.sum += cost;
            totals.squares += cost * cost;
        }
        presentTotals_[batch] = totals;
    }
    score_ = objective(totals, countOf(batches_) * batchSize, presentPostponing_) + booked_.present();
}

double CostEvaluator::adopt(const Sequences& sequences, const StartTimes& times) {
    const StepList& stepList = writer_.write(sequences, times);
    for (std::size_t batch = 0; batch < batches_.size(); ++batch)
        estimateBatch(stepList, batches_[batch], presentCosts_[batch], state_, challengerCosts_[batch]);
    booked_.of(sequences, times);
    acceptChallenger(sequences, times);
    return score_;
}

bool CostEvaluator::farOff(double roughRise, double ceiling) const {
    // Now and then a change is simulated regardless, so that no table is out of reach on a day that fools the rough
    // cost.
    constexpr int alwaysSimulatedEvery = 32;
    return roughRise - leeway_ > ceiling - score_ && changesSeen_ % alwaysSimulatedEvery != 0;
}

bool CostEvaluator::promising(const Sequences& sequences, std::array<int, 2> changed, double ceiling) {
    ++changesSeen_;
    // Packing is hopeful already, so it needs less leeway.
    return !farOff(rough_.riseIfPacked(sequences, changed) + booked_.hopefulRise(sequences, changed) + 0.6 * leeway_,
                   ceiling);
}

std::optional<double> CostEvaluator::consider(const Sequences& sequences, const StartTimes& times, double ceiling) {
    // A change stays in the race while it is within this many standard errors of winning.
    constexpr double doubt = 0.7;
    const double bookedRise = booked_.of(sequences, times) - booked_.present();
    if (farOff(rough_.riseAsBooked(sequences, times) + bookedRise, ceiling))
        return std::nullopt;
    const StepList& stepList = writer_.write(sequences, times);
    const double allowedRise = ceiling - score_ - bookedRise;
    double rise = 0;
    BatchSums race;
    for (int batch = 0; batch < countOf(batches_); ++batch) {
        const BatchSums sums =
            estimateBatch(stepList, batches_[batch], presentCosts_[batch], state_, challengerCosts_[batch]);
        race = {race.difference + sums.difference, race.squares + sums.squares, race.products + sums.products};
        const int scenarios = (batch + 1) * batchSize;
        const Totals& present = presentTotals_[batch];
        const Totals challenger{present.sum + race.difference, present.squares + race.squares + 2 * race.products};
        rise =
            objective(challenger, scenarios, times.postponingCost) - objective(present, scenarios, presentPostponing_);
        // The standard error of the rise, shrinking to nothing as the last scenarios come in.
        const double variance = std::max(0.0, race.squares - race.difference * race.difference / scenarios) / scenarios;
        const double error = std::sqrt(variance / scenarios * (1 - static_cast<double>(batch + 1) / countOf(batches_)));
        if (rise - doubt * error > allowedRise)
            return std::nullopt;
    }
    [[maybe_unused]] const double raced = score_ + rise + bookedRise;
    acceptChallenger(sequences, times);
    assert(std::abs(raced - score_) <= 1e-3 * (std::abs(score_) + std::sqrt(presentTotals_.back().squares) + 1));
    return score_;
}

int CostEvaluator::pickJob(const Sequences& /*sequences*/, Random& random) const {
    return random.below(problem_.jobCount());
}

} // namespace pabellon
