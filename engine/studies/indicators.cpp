#include "engine/studies/indicators.h"

#include <algorithm>
#include <numeric>

namespace pabellon {

Unit unitOf(Indicator indicator) {
    switch (indicator) {
    case Indicator::meanCost:
    case Indicator::costSd:
    case Indicator::badDayCost:
        return Unit::cost;
    case Indicator::utilisation:
    case Indicator::onTime:
    case Indicator::overtimeChance:
    case Indicator::cancelChance:
    case Indicator::emergenciesOverLimit:
        return Unit::share;
    case Indicator::peakBeds:
        return Unit::count;
    default:
        return Unit::minutes;
    }
}

bool existsByRoom(Indicator indicator) {
    return indicator >= Indicator::utilisation && indicator <= Indicator::blocked;
}

double indicatorValue(Indicator indicator, const Simulation& simulation, const UseFigures& use) {
    const EmergencyFigures& emergencies = simulation.emergencies;
    const std::array<double, indicatorCount> values{simulation.mean,
                                                    simulation.sd,
                                                    simulation.p90,
                                                    use.utilisation,
                                                    use.onTimeShare,
                                                    use.turnover,
                                                    use.overtime,
                                                    use.overtimeChance,
                                                    use.cancelChance,
                                                    use.blocked,
                                                    simulation.peakBeds,
                                                    emergencies.meanWait,
                                                    emergencies.waitP90,
                                                    emergencies.shareOverLimit,
                                                    simulation.closingDelay.mean};
    return values[static_cast<std::size_t>(indicator)];
}

int scenarioAtQuantile(const Simulation& simulation, double share, int another) {
    const int count = static_cast<int>(simulation.costs.size());
    std::vector<int> byCost(count);
    std::iota(byCost.begin(), byCost.end(), 0);
    std::ranges::stable_sort(byCost, {}, [&simulation](int scenario) { return simulation.costs[scenario]; });
    const int away = another % 2 == 0 ? another / 2 : -(another + 1) / 2;
    return byCost[std::clamp(static_cast<int>(share * count) + away, 0, count - 1)];
}

} // namespace pabellon
