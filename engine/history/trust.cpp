#include "engine/history/trust.h"

#include <algorithm>
#include <cmath>

namespace pabellon {
namespace {

/// Least squares, drawn toward `expected`, from which slopes are thought to differ by `doubt`.
double ridgeSlope(const EstimatePairs& pairs, double noise, double expected, double doubt) {
    const double weight = noise / (doubt * doubt);
    return std::clamp((pairs.products + weight * expected) / (pairs.requestedSquares + weight), 0.0, 1.0);
}

} // namespace

void EstimatePairs::add(Minutes requested, Minutes actual) {
    const double x = std::log(requested) - meanRequested;
    const double y = std::log(actual) - meanActual;
    const double share = 1.0 / ++count;
    meanRequested += share * x;
    meanActual += share * y;
    requestedSquares += (1 - share) * x * x;
    actualSquares += (1 - share) * y * y;
    products += (1 - share) * x * y;
}

Minutes EstimatePairs::usualRequest(double trust) const {
    return std::exp(meanRequested + trust * requestedSquares / std::max(1, count) / 2);
}

double Trust::slopeOf(const EstimatePairs& group) const {
    return ridgeSlope(group, noise, slope, 0.15);
}

Trust trustWithin(const std::vector<const EstimatePairs*>& groups) {
    // Two imagined cases that vary by 30% keep a short history from seeming exact.
    EstimatePairs pooled{.count = 2, .actualSquares = 2 * 0.09};
    for (const EstimatePairs* group : groups) {
        pooled.count += std::max(0, group->count - 1);
        pooled.requestedSquares += group->requestedSquares;
        pooled.actualSquares += group->actualSquares;
        pooled.products += group->products;
    }
    const auto squaresLeft = [&pooled](double slope) {
        return pooled.actualSquares - 2 * slope * pooled.products + slope * slope * pooled.requestedSquares;
    };
    const double slope = ridgeSlope(pooled, pooled.actualSquares / pooled.count, 0.5, 0.4);
    return {slope, squaresLeft(slope) / pooled.count, std::min(1.0, squaresLeft(slope) / pooled.actualSquares)};
}

} // namespace pabellon
