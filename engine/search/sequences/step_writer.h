#pragma once

#include "engine/search/sequences/booker.h"
#include "engine/simulation/estimate.h"

namespace pabellon {

/// Turns times into programmes for the kernel, choosing the units of resources as it goes.
class StepWriter {
public:
    explicit StepWriter(const Problem& problem);

    /// Valid until the next call.
    const StepList& write(const Sequences& sequences, const StartTimes& times);

    /// The units of the last stepList, for each resource of a booked job.
    std::vector<int> unitsOf(int job) const;

    int rowCount() const { return stepList_.rowCount; }

private:
    struct UnitState {
        Minutes free = 0;
        /// With the overrun that its last job may well have.
        Minutes likelyFree = 0;
    };

    void describeJobs(const std::vector<int>& firstBedRow);
    void chooseUnits(int job, Minutes start);

    const Problem& problem_;
    StepList stepList_;
    int firstUnitRow_;
    /// By job and then by room, counting once the rooms that have the same hours.
    std::vector<std::pair<float, float>> cancelWindows_;
    std::vector<int> hoursOfRoom_;
    int hoursCount_ = 0;
    std::vector<UnitState> units_;
    std::vector<std::pair<float, int>> entries_;
    std::vector<std::pair<float, int>> bedClaims_;
};

} // namespace pabellon
