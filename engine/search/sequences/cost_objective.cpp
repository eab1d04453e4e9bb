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
/// merely suits one run does not win. Large days take no more than `scenarios`, to keep drawing them quick.
int rankingScenarios(const Problem& problem) {
    constexpr int mostDraws = 1'000'000;
    return std::min(4 * problem.settings().scenarios,
                    std::max({4 * batchSize, problem.settings().scenarios, mostDraws / problem.jobCount()}));
}

const std::vector<ScenarioBatch>& batchesFor(const Problem& problem, const SearchTask& task) {
    const SearchTask drawing = task.withShareOfTime(0.3);
    if (task.batches->empty())
        *task.batches = drawBatches(problem, Sample::forSearch(task.seed, rankingScenarios(problem)),
                                    [&drawing] { return drawing.expired(); });
    return *task.batches;
}

class CostObjective final : public Objective {
public:
    CostObjective(const Problem& problem, const SearchTask& task)
        : problem_(problem), scale_(typicalCost(problem)), batches_(batchesFor(problem, task)) {
        anchor_.price = 0.005 * scale_ + (task.keepRooms ? problem.settings().roomChangeCost / 7 : 0);
        if (!task.startFrom.empty() && !problem.hasAgreed())
            for (const Placement& place : task.startFrom.front())
                anchor_.rooms.push_back(place.room);
    }

    std::unique_ptr<Evaluator> evaluator(Random& random) const override {
        const int count =
            std::min({batchesPerRun, countOf(batches_), (problem_.settings().scenarios + batchSize - 1) / batchSize});
        const auto run = std::span(batches_).subspan(count * random.below(countOf(batches_) / count), count);
        return std::make_unique<CostEvaluator>(problem_, run, anchor_, 0.25 * scale_);
    }

    LocalSearchSettings localSearch(Random& /*random*/) const override {
        const Settings& settings = problem_.settings();
        const bool together = settings.roomChangeCost + settings.specialtyChangeCost + settings.teamIdleCost > 0;
        const int agreed = problem_.hasAgreed() ? 4 : 0;
        // A change of room or a move is a step up in cost, which takes more heat to get over.
        return {.cooling = {(together || problem_.hasAgreed() ? 0.15 : 0.09) * scale_, 0.012 * scale_},
                .mix = {4, 8, 4, 4, 3, 6, 1, 3, 1, together ? 8 : 1, agreed, 3 * agreed},
                .step = std::max(settings.slot, 1.0)};
    }

    Rating rate(const Sequences& sequences, const StartTimes& times) const override {
        CostEvaluator evaluator(problem_, batches_, anchor_, 0);
        const double fitness = evaluator.adopt(sequences, times);
        return {fitness - anchor_.costOf(sequences) - evaluator.surcharge(), fitness};
    }

    std::optional<double> lowerBound() const override { return std::nullopt; }
    void noteBest(double /*objective*/) override {}

private:
    const Problem& problem_;
    double scale_;
    const std::vector<ScenarioBatch>& batches_;
    Anchor anchor_;
};

} // namespace

std::unique_ptr<Objective> costObjective(const Problem& problem, const SearchTask& task) {
    return std::make_unique<CostObjective>(problem, task);
}

} // namespace pabellon
