#pragma once

#include "engine/model/figures.h"

namespace pabellon {

/// The figures that managers are judged on. Those from `utilisation` to `blocked` exist for each room too.
enum class Indicator {
    meanCost,
    costSd,
    badDayCost,
    utilisation,
    onTime,
    turnover,
    overtime,
    overtimeChance,
    cancelChance,
    blocked,
    peakBeds,
    emergencyWait,
    emergencyWaitP90,
    emergenciesOverLimit,
    closingDelay
};
constexpr int indicatorCount = 15;

enum class Unit { cost, share, minutes, count };
Unit unitOf(Indicator indicator);

bool existsByRoom(Indicator indicator);

/// `use` is the simulation's `theatre` or one of its `rooms`.
double indicatorValue(Indicator indicator, const Simulation& simulation, const UseFigures& use);

/// A scenario to replay, as a position in `costs`: one whose cost about this share of days stay under. Each `another`
/// gives a different one of about the same cost. The simulation must have scenarios.
int scenarioAtQuantile(const Simulation& simulation, double share, int another = 0);

} // namespace pabellon
