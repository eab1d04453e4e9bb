#include "engine/history/shrinking.h"

#include "engine/model/limits.h"

namespace pabellon {
namespace {

/// How many cases the spread of the group above counts for. A variance takes more cases to learn than a mean.
constexpr double casesOfPriorSpread = 6;

double relativeVariance(const Moments& minutes) {
    return std::pow(minutes.sd() / minutes.mean(), 2);
}

double fadingAt(double count) {
    return std::max(0.0, 1 - count / Learner::enoughCases);
}

double mixedVariance(double count, double own, double above) {
    const double cases = fadingAt(count) * casesOfPriorSpread;
    return ((count - 1) * own + cases * above) / (count - 1 + cases);
}

/// The logarithm of the factor by which a group's estimates say that it differs from the prior.
double foretold(const Learner::Times& times, const Prior& prior) {
    return times.estimates.count > 0 ? prior.slope * (times.estimates.meanRequested - prior.logRequested) : 0;
}

} // namespace

Prior priorOf(const std::vector<const Learner::Times*>& family, double fallbackVariance, double slope) {
    if (family.empty())
        return {};
    Moments logRequests;
    for (const Learner::Times* times : family)
        if (times->estimates.count > 0)
            logRequests.add(times->estimates.meanRequested);
    Prior prior{.slope = slope, .logRequested = logRequests.mean()};
    Moments logMeans;
    double degrees = casesOfPriorSpread;
    double variance = casesOfPriorSpread * fallbackVariance;
    double noise = 0;
    for (const Learner::Times* times : family) {
        // A common procedure must not speak for all the rare ones.
        const double counted = std::min<double>(times->minutes.count(), Learner::enoughCases) - 1;
        logMeans.add(std::log(times->minutes.mean()) - foretold(*times, prior));
        degrees += counted;
        variance += counted * relativeVariance(times->minutes);
        noise += 1 / times->minutes.count();
    }
    const double within = variance / degrees;
    const double between = logMeans.sd() * logMeans.sd() - within * noise / logMeans.count();
    constexpr double mostWeight = 5;
    prior.mean = std::exp(logMeans.mean());
    prior.relativeVariance = within;
    prior.weight = between * mostWeight > within ? within / between : mostWeight;
    return prior;
}

/// Means are mixed as logarithms, since durations differ by factors.
ShrunkTimes shrunk(const Learner::Times& own, const Prior& prior) {
    const double count = own.minutes.count();
    const double priorCases = fadingAt(count) * prior.weight;
    const double pull = priorCases / (count + priorCases);
    const double expected = prior.mean * std::exp(foretold(own, prior));
    const double mean = own.minutes.mean() * std::pow(expected / own.minutes.mean(), pull);
    const double variance = mixedVariance(count, relativeVariance(own.minutes), prior.relativeVariance);
    // The next case also differs from the estimate by the estimate's own error.
    const double sd = mean * std::sqrt(variance * (1 + fadingAt(count) / (count + priorCases)));
    return {std::clamp<Minutes>(mean, 0.5, limits::durationMinutes), std::min<Minutes>(sd, limits::durationMinutes),
            pull};
}

std::optional<Spread> mixed(const Moments& own, const std::optional<Spread>& above, double weight) {
    if (!above || own.count() == 0)
        return above;
    const double priorCases = fadingAt(own.count()) * weight;
    return Spread{std::lerp(own.mean(), above->mean, priorCases / (own.count() + priorCases)),
                  std::sqrt(mixedVariance(own.count(), own.sd() * own.sd(), above->sd * above->sd))};
}

} // namespace pabellon
