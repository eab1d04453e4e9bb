#pragma once

#include "engine/search/sequences/evaluator.h"

namespace pabellon {

/// Aims at a close one step earlier than the best so far. The score is the rooms' total overrun past that target,
/// which, unlike the makespan, falls with every room that improves.
class MakespanEvaluator final : public Evaluator {
public:
    /// `record` is the best makespan known, or infinite. Makespans differ by at least `step`.
    MakespanEvaluator(const Problem& problem, Minutes lowerBound, Minutes record, Minutes step)
        : problem_(problem), lowerBound_(lowerBound), step_(step), target_(record - step) {}

    double adopt(const Sequences& sequences, const StartTimes& times) override;
    bool promising(const Sequences& sequences, std::array<int, 2> changed, double ceiling) override;
    std::optional<double> consider(const Sequences& sequences, const StartTimes& times, double ceiling) override;
    /// The makespan, and less than a step more by the share of rooms that end then.
    double merit() const override { return merit_; }
    int pickJob(const Sequences& sequences, Random& random) const override;
    bool unbeatable() const override { return makespan_ <= lowerBound_ + timeTolerance; }

private:
    double overrunOf(const StartTimes& times) const;
    double packedOverrun(const Sequences& sequences, int room) const;

    const Problem& problem_;
    Minutes lowerBound_;
    Minutes step_;
    Minutes target_;
    Minutes makespan_ = infinity;
    double merit_ = infinity;
    std::vector<int> lateRooms_;
    /// Each room's overrun if nothing ever waited, and their sum.
    std::vector<double> packedOverruns_;
    double packedTotal_ = 0;
};

} // namespace pabellon
