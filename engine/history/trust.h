#pragma once

#include "engine/model/settings.h"

#include <vector>

namespace pabellon {

/// Lists' estimates against true durations, as running sums of their logarithms about their means.
struct EstimatePairs {
    int count = 0;
    double meanRequested = 0;
    double meanActual = 0;
    double requestedSquares = 0;
    double actualSquares = 0;
    double products = 0;

    void add(Minutes requested, Minutes actual);
    /// The estimate for which, at this trust, the group's mean duration is to be expected.
    Minutes usualRequest(double trust) const;
};

/// How far an estimate that departs from its group's usual one foretells the duration.
struct Trust {
    /// The slope of one logarithm on the other, from 0 (not at all) to 1 (in proportion).
    double slope = 0;
    /// The variance of the logarithm that is left, and its share of the whole.
    double noise = 0;
    double unexplained = 1;

    /// One group's own slope, drawn toward this one as far as its cases leave it in doubt.
    double slopeOf(const EstimatePairs& group) const;
};

/// Within these groups. Where their estimates never vary, one that does is trusted by half.
Trust trustWithin(const std::vector<const EstimatePairs*>& groups);

} // namespace pabellon
