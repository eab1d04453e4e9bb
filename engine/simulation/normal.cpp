#include "engine/simulation/normal.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace pabellon {
namespace {

/// Newton's method on log Φ, which is concave, so that it converges from any start.
double solvedQuantile(double chance) {
    if (chance > 0.5)
        return -solvedQuantile(1 - chance);
    const double target = std::log(std::max(chance, 1e-200));
    double z = 1.18 - std::sqrt(-2 * target);
    for (int step = 0; step < 20; ++step) {
        const double below = normalChance(z);
        const double density = std::exp(-z * z / 2) * std::numbers::inv_sqrtpi / std::numbers::sqrt2;
        const double change = (target - std::log(below)) * below / density;
        z += change;
        if (std::abs(change) < 1e-4)
            break;
    }
    return z;
}

} // namespace

double normalChance(double z) {
    return std::erfc(-z / std::numbers::sqrt2) / 2;
}

double normalQuantile(double chance) {
    // Drawing scenarios spends its time here, so all but the tails are interpolated.
    constexpr int knots = 2048;
    constexpr int tailKnots = 16;
    static const std::array<double, knots> table = [] {
        std::array<double, knots> values{};
        for (int knot = tailKnots; knot <= knots - tailKnots; ++knot)
            values[knot] = solvedQuantile(static_cast<double>(knot) / knots);
        return values;
    }();
    const double position = chance * knots;
    const int knot = static_cast<int>(position);
    if (knot < tailKnots || knot >= knots - tailKnots)
        return solvedQuantile(chance);
    return table[knot] + (position - knot) * (table[knot + 1] - table[knot]);
}

} // namespace pabellon
