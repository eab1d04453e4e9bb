#pragma once

#include "engine/history/learner.h"

/// Mixes a group's own cases with what is expected of it. The pull ends at `Learner::enoughCases`.
namespace pabellon {

/// What is expected of a group's durations before its own cases are seen.
struct Prior {
    Minutes mean = 0;
    /// The square of SD over mean.
    double relativeVariance = 0;
    /// How many cases the mean counts for.
    double weight = 1;
    /// The mean is for a group whose lists' estimates have this mean logarithm, and follows them by this slope.
    double slope = 0;
    double logRequested = 0;
};

/// What groups of one family have in common, by the method of moments.
Prior priorOf(const std::vector<const Learner::Times*>& family, double fallbackVariance, double slope);

struct ShrunkTimes {
    Minutes mean = 0;
    Minutes sd = 0;
    /// The prior's share in the mean.
    double pull = 0;
};

ShrunkTimes shrunk(const Learner::Times& own, const Prior& prior);

/// For short spans that may be 0, whose `above` counts for `weight` cases. Unset if that is.
std::optional<Spread> mixed(const Moments& own, const std::optional<Spread>& above, double weight);

} // namespace pabellon
