#pragma once

#include "engine/studies/sweep.h"

namespace pabellon {

/// Eleven values of θ, for no, normal and double emergencies.
SweepPlan frontierPlan(const Day& day);

/// The sweep of `frontierPlan`. `robust` and `makespan` have no θ, so their days are studied under `stochastic` and
/// `integrated`, whose simulated days they share. With no time limit or iterations, it uses `secondsPerTable`.
Sweep frontier(Day day, StudyOptions options = {}, const SweepListener& onPoint = {});

/// A table that no other of its curve beats on both mean and SD.
struct EfficientTable {
    /// A position in `Sweep::points`: of the points that hold the table, the one with the highest θ.
    int point = 0;
    double leastTheta = 0;
    double mostTheta = 0;
    /// Whether it has the curve's least mean + SD.
    bool balanced = false;
};

/// By rising mean, and so by falling SD.
std::vector<EfficientTable> efficientTables(const Sweep& frontier, int curve);

} // namespace pabellon
