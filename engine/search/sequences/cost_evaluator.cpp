#include "engine/search/sequences/cost_evaluator.h"

#include "engine/simulation/moments.h"

namespace pabellon {

double Anchor::costOf(const Sequences& sequences) const {
    int moved = 0;
    for (std::size_t job = 0; job < rooms.size(); ++job)
        moved += rooms[job] != none && rooms[job] != sequences.listOf[job] ? 1 : 0;
    return price * moved;
}

CostEvaluator::CostEvaluator(const Problem& problem, std::span<const ScenarioBatch> batches, const Anchor& anchor,
                             double leeway)
    : problem_(problem), batches_(batches), anchor_(anchor), writer_(problem), rough_(problem), leeway_(leeway),
      state_(writer_.rowCount()), presentCosts_(batches.size()), challengerCosts_(batches.size()),
      presentTotals_(batches.size()) {}

double CostEvaluator::objective(const Totals& totals, int scenarios, double postponingCost) const {
    const double mean = totals.sum / scenarios;
    return blend(problem_.settings().theta, mean + postponingCost,
                 std::sqrt(std::max(0.0, totals.squares / scenarios - mean * mean)));
}

void CostEvaluator::acceptChallenger(const Sequences& sequences, const StartTimes& times) {
    rough_.adopt(sequences, times);
    presentPostponing_ = times.postponingCost;
    presentAnchoring_ = anchor_.costOf(sequences);
    std::swap(presentCosts_, challengerCosts_);
    Totals totals;
    for (std::size_t batch = 0; batch < batches_.size(); ++batch) {
        for (const double cost : presentCosts_[batch].values) {
            totals.sum += cost;
            totals.squares += cost * cost;
        }
        presentTotals_[batch] = totals;
    }
    score_ = objective(totals, countOf(batches_) * batchSize, presentPostponing_) + presentAnchoring_;
}

double CostEvaluator::adopt(const Sequences& sequences, const StartTimes& times) {
    const StepList& stepList = writer_.write(sequences, times);
    for (std::size_t batch = 0; batch < batches_.size(); ++batch)
        estimateBatch(stepList, batches_[batch], presentCosts_[batch], state_, challengerCosts_[batch]);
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
    return !farOff(rough_.riseIfPacked(sequences, changed) + 0.6 * leeway_, ceiling);
}

std::optional<double> CostEvaluator::consider(const Sequences& sequences, const StartTimes& times, double ceiling) {
    // A change stays in the race while it is within this many standard errors of winning.
    constexpr double doubt = 0.7;
    if (farOff(rough_.riseAsBooked(sequences, times), ceiling))
        return std::nullopt;
    const StepList& stepList = writer_.write(sequences, times);
    const double anchoring = anchor_.costOf(sequences);
    const double allowedRise = ceiling - score_ - (anchoring - presentAnchoring_);
    BatchSums race;
    for (int batch = 0; batch < countOf(batches_); ++batch) {
        const BatchSums sums =
            estimateBatch(stepList, batches_[batch], presentCosts_[batch], state_, challengerCosts_[batch]);
        race = {race.difference + sums.difference, race.squares + sums.squares, race.products + sums.products};
        const int scenarios = (batch + 1) * batchSize;
        const Totals& present = presentTotals_[batch];
        const Totals challenger{present.sum + race.difference, present.squares + race.squares + 2 * race.products};
        const double rise =
            objective(challenger, scenarios, times.postponingCost) - objective(present, scenarios, presentPostponing_);
        // The standard error of the rise, shrinking to nothing as the last scenarios come in.
        const double variance = std::max(0.0, race.squares - race.difference * race.difference / scenarios) / scenarios;
        const double error = std::sqrt(variance / scenarios * (1 - static_cast<double>(batch + 1) / countOf(batches_)));
        if (rise - doubt * error > allowedRise)
            return std::nullopt;
    }
    acceptChallenger(sequences, times);
    return score_;
}

int CostEvaluator::pickJob(const Sequences& /*sequences*/, Random& random) const {
    return random.below(problem_.jobCount());
}

} // namespace pabellon
