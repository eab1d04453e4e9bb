#include "engine/search/search.h"
#include "engine/search/sequences/cost_evaluator.h"
#include "engine/search/sequences/objective.h"
#include "engine/simulation/moments.h"

namespace pabellon {
namespace {

/// About what one case adds to the objective, which is the scale of every temperature and tolerance here. At the
/// default costs it is the case's length.
double typicalCost(const Problem& problem) {
    const auto rateOf = [](const Settings& settings, double roomCost, double weight) {
        return roomCost + weight * (settings.waitingCost + settings.overtimeCost);
    };
    double rate = 0;
    for (const Job& job : problem.jobs)
        rate += rateOf(problem.settings(), problem.day.rooms[job.rooms.front()].cost, job.weight) / rateOf({}, 1, 1);
    const double shareOfSd = 1 / std::sqrt(problem.roomCount());
    return std::max(1e-9,
                    typicalLength(problem) * rate / problem.jobCount() * blend(problem.settings().theta, 1, shareOfSd));
}

/// A budget anneals on one run of scenarios, and children are ranked on several runs together, so that a table which
/// merely suits one run does not win. Large days take fewer, to keep drawing them within some milliseconds.
int rankingScenarios(const Problem& problem) {
    constexpr int mostDraws = 1'000'000;
    return std::min(4 * problem.settings().scenarios, std::max(4 * batchSize, mostDraws / problem.jobCount()));
}

class CostObjective final : public Objective {
public:
    CostObjective(const Problem& problem, const SearchTask& task)
        : problem_(problem), scale_(typicalCost(problem)),
          batches_(drawBatches(problem, Sample::forSearch(task.seed, rankingScenarios(problem)))), anchor_{.price =
                                                                                                               0.005 *
                                                                                                               scale_} {
        if (!task.startFrom.empty())
            for (const Placement& place : task.startFrom.front())
                anchor_.rooms.push_back(place.room);
    }

    std::unique_ptr<Evaluator> evaluator(Random& random) const override {
        const int count =
            std::min({batchesPerRun, countOf(batches_), (problem_.settings().scenarios + batchSize - 1) / batchSize});
        const auto run = std::span(batches_).subspan(count * random.below(countOf(batches_) / count), count);
        return std::make_unique<CostEvaluator>(problem_, run, anchor_, 0.25 * scale_);
    }

    Cooling cooling(Random& /*random*/) const override {
        return {.first = 0.09 * scale_,
                .last = 0.012 * scale_,
                .mix = {4, 8, 4, 4, 3, 6, 1, 3, 1},
                .step = std::max(problem_.settings().slot, 1.0)};
    }

    Rating rate(const Sequences& sequences, const StartTimes& times) const override {
        const double fitness = CostEvaluator(problem_, batches_, anchor_, 0).adopt(sequences, times);
        return {fitness - anchor_.costOf(sequences), fitness};
    }

    std::optional<double> lowerBound() const override { return std::nullopt; }
    void noteBest(double /*objective*/) override {}

private:
    const Problem& problem_;
    double scale_;
    std::vector<ScenarioBatch> batches_;
    Anchor anchor_;
};

} // namespace

std::unique_ptr<Objective> costObjective(const Problem& problem, const SearchTask& task) {
    return std::make_unique<CostObjective>(problem, task);
}

} // namespace pabellon
