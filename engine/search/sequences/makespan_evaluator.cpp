#include "engine/search/sequences/makespan_evaluator.h"

#include <cassert>

namespace pabellon {

double MakespanEvaluator::overrunOf(const StartTimes& times) const {
    double overrun = 0;
    for (const Minutes end : times.roomEnd)
        overrun += std::max(0.0, end - target_);
    return overrun;
}

double MakespanEvaluator::packedOverrun(const Sequences& sequences, int room) const {
    Minutes end = problem_.start.freeAt[room];
    for (const int job : sequences.lists[room])
        end += problem_.jobs[job].length;
    return sequences.lists[room].empty() ? 0 : std::max(0.0, end - target_);
}

double MakespanEvaluator::adopt(const Sequences& sequences, const StartTimes& times) {
    makespan_ = std::ranges::max(times.roomEnd);
    target_ = std::min(target_, makespan_ - step_);
    lateRooms_.clear();
    packedOverruns_.clear();
    packedTotal_ = 0;
    double lastRooms = 0;
    for (int room = 0; room < problem_.roomCount(); ++room) {
        if (times.roomEnd[room] > target_)
            lateRooms_.push_back(room);
        lastRooms += times.roomEnd[room] > makespan_ - timeTolerance ? 1 : 0;
        packedTotal_ += packedOverruns_.emplace_back(packedOverrun(sequences, room));
    }
    merit_ = makespan_ + step_ * lastRooms / (2 * problem_.roomCount());
    return overrunOf(times);
}

bool MakespanEvaluator::promising(const Sequences& sequences, std::array<int, 2> changed, double ceiling) {
    double overrun = packedTotal_;
    if (changed[0] != changed[1])
        for (const int room : changed)
            overrun += packedOverrun(sequences, room) - packedOverruns_[room];
#ifndef NDEBUG
    double full = 0;
    for (int room = 0; room < problem_.roomCount(); ++room)
        full += packedOverrun(sequences, room);
    assert(std::abs(full - overrun) <= 1e-6 * (1 + full));
#endif
    return overrun <= ceiling;
}

std::optional<double> MakespanEvaluator::consider(const Sequences& sequences, const StartTimes& times, double ceiling) {
    return overrunOf(times) <= ceiling ? std::optional(adopt(sequences, times)) : std::nullopt;
}

int MakespanEvaluator::pickJob(const Sequences& sequences, Random& random) const {
    constexpr double shareFromLateRooms = 0.3;
    return random.chance(shareFromLateRooms) ? random.pick(sequences.lists[random.pick(lateRooms_)])
                                             : random.below(problem_.jobCount());
}

} // namespace pabellon
