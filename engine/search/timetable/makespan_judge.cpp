#include "engine/search/timetable/makespan_judge.h"

namespace pabellon {

double MakespanJudge::overrunOf(const Timetable& timetable) const {
    double overrun = 0;
    for (const Minutes end : timetable.roomEnd)
        overrun += std::max(0.0, end - target_);
    return overrun;
}

double MakespanJudge::packedOverrun(const Lineup& lineup, int room) const {
    Minutes end = problem_.day.rooms[room].opens;
    for (const int job : lineup.lists[room])
        end += problem_.jobs[job].length;
    return lineup.lists[room].empty() ? 0 : std::max(0.0, end - target_);
}

double MakespanJudge::adopt(const Lineup& lineup, const Timetable& timetable) {
    makespan_ = std::ranges::max(timetable.roomEnd);
    target_ = std::min(target_, makespan_ - step_);
    lateRooms_.clear();
    packedOverruns_.clear();
    packedTotal_ = 0;
    double lastRooms = 0;
    for (int room = 0; room < problem_.roomCount(); ++room) {
        if (timetable.roomEnd[room] > target_)
            lateRooms_.push_back(room);
        lastRooms += timetable.roomEnd[room] > makespan_ - timeTolerance ? 1 : 0;
        packedTotal_ += packedOverruns_.emplace_back(packedOverrun(lineup, room));
    }
    merit_ = makespan_ + step_ * lastRooms / (2 * problem_.roomCount());
    return overrunOf(timetable);
}

bool MakespanJudge::promising(const Lineup& lineup, std::array<int, 2> changed, double ceiling) {
    double overrun = packedTotal_;
    if (changed[0] != changed[1])
        for (const int room : changed)
            overrun += packedOverrun(lineup, room) - packedOverruns_[room];
    return overrun <= ceiling;
}

std::optional<double> MakespanJudge::consider(const Lineup& lineup, const Timetable& timetable, double ceiling) {
    return overrunOf(timetable) <= ceiling ? std::optional(adopt(lineup, timetable)) : std::nullopt;
}

int MakespanJudge::pickJob(const Lineup& lineup, Random& random) const {
    constexpr double shareFromLateRooms = 0.3;
    return random.chance(shareFromLateRooms) ? random.pick(lineup.lists[random.pick(lateRooms_)])
                                             : random.below(problem_.jobCount());
}

} // namespace pabellon
