#include "engine/search/timetable/goal.h"
#include "engine/search/timetable/makespan_bound.h"
#include "engine/search/timetable/makespan_judge.h"

#include <cmath>

namespace pabellon {
namespace {

class MakespanGoal final : public Goal {
public:
    explicit MakespanGoal(const Problem& problem)
        : problem_(problem), lowerBound_(makespanLowerBound(problem)), step_(std::max(timeGrain(problem), 0.01)) {}

    std::unique_ptr<Judge> judge(Random& /*random*/) const override {
        return std::make_unique<MakespanJudge>(problem_, lowerBound_, record_, step_);
    }

    /// Packing rooms is settled by single minutes, so it wants to stay cold. Where jobs also wait for one another, a
    /// change shifts many of them, and only heat gets it accepted.
    Cooling cooling(Random& random) const override {
        const auto waits = [](const Job& job) {
            return job.surgeon != none || !job.resources.empty() || job.bedKind != none;
        };
        const bool onlyPacking = std::ranges::none_of(problem_.jobs, waits) && !problem_.settings().emergencyWait;
        const Minutes grain = std::max(step_, typicalLength(problem_) / 300);
        const Minutes hottest = std::max(1.5 * grain, onlyPacking ? 0 : typicalLength(problem_) / 10);
        const int ordering = onlyPacking ? 0 : 1;
        return {.first = hottest * std::pow(0.4, random.uniform()),
                .last = (onlyPacking ? 0.15 : 0.25) * grain,
                .mix = {3, 6, onlyPacking ? 1 : 4, 4, 2, 0, 0, 0, ordering},
                .step = std::max(step_, 1.0)};
    }

    Rating rate(const Lineup& lineup, const Timetable& timetable) const override {
        MakespanJudge judge(problem_, lowerBound_, infinity, step_);
        judge.adopt(lineup, timetable);
        return {std::ranges::max(timetable.roomEnd), judge.merit()};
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

std::unique_ptr<Goal> makespanGoal(const Problem& problem) {
    return std::make_unique<MakespanGoal>(problem);
}

} // namespace pabellon
