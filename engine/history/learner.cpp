#include "engine/history/learner.h"

#include "engine/model/limits.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace pabellon {
namespace {

using Spread = Learner::Spread;
using Group = Learner::Group;

/// How many cases the spread of the group above counts for. A variance takes more cases to learn than a mean.
constexpr double casesOfPriorSpread = 6;
/// Surgeons differ less than procedures do, so the procedure's mean counts for this many of a surgeon's cases.
constexpr double casesOfProcedureMean = 5;

/// What is expected of a group before its own cases are seen.
struct Prior {
    Minutes mean = 0;
    /// The square of SD over mean.
    double relativeVariance = 0;
    /// How many cases the mean counts for.
    double weight = 1;
};

struct Estimate {
    Minutes mean = 0;
    Minutes sd = 0;
};

double relativeVariance(const Spread& spread) {
    return spread.variance() / (spread.mean * spread.mean);
}

/// Means are mixed as logarithms, since durations differ by factors.
Estimate shrunk(const Spread& own, const Prior& prior) {
    const double fading = std::max(0.0, 1 - static_cast<double>(own.count) / Learner::enoughCases);
    const double priorCases = fading * prior.weight;
    const double mean = own.mean * std::pow(prior.mean / own.mean, priorCases / (own.count + priorCases));
    const double spreadCases = fading * casesOfPriorSpread;
    const double variance = ((own.count - 1) * relativeVariance(own) + spreadCases * prior.relativeVariance) /
                            (own.count - 1 + spreadCases);
    // The next case also differs from the estimate by the estimate's own error.
    const double sd = mean * std::sqrt(variance * (1 + fading / (own.count + priorCases)));
    return {mean, std::min<Minutes>(sd, limits::durationMinutes)};
}

/// What groups of one family have in common, by the method of moments.
Prior priorOf(const std::vector<const Group*>& family, double fallbackVariance) {
    if (family.empty())
        return {};
    Spread logMeans;
    double degrees = casesOfPriorSpread;
    double variance = casesOfPriorSpread * fallbackVariance;
    double noise = 0;
    for (const Group* group : family) {
        // A common procedure must not speak for all the rare ones.
        const int counted = std::min(group->minutes.count, Learner::enoughCases) - 1;
        logMeans.add(std::log(group->minutes.mean));
        degrees += counted;
        variance += counted * relativeVariance(group->minutes);
        noise += 1.0 / group->minutes.count;
    }
    const double within = variance / degrees;
    const double between = logMeans.variance() - within * noise / logMeans.count;
    constexpr double mostWeight = 5;
    const double weight = between * mostWeight > within ? within / between : mostWeight;
    return {std::exp(logMeans.mean), within, weight};
}

Minutes toHundredths(Minutes minutes) {
    return std::round(100 * minutes) / 100;
}

std::optional<Minutes> usual(const Spread& spread) {
    return spread.count > 0 ? std::optional(std::round(spread.mean)) : std::nullopt;
}

CatalogueEntry entryOf(const Group& group, const Estimate& estimate, const PastNames& names) {
    CatalogueEntry entry{.count = group.minutes.count,
                         .mean = toHundredths(estimate.mean),
                         .sd = toHundredths(estimate.sd),
                         .setup = usual(group.setup),
                         .cleaning = usual(group.cleaning),
                         .recovery = usual(group.recovery)};
    const Prior prior{estimate.mean, std::pow(estimate.sd / estimate.mean, 2), casesOfProcedureMean};
    for (const auto& [surgeon, own] : group.surgeons) {
        if (own.count < Learner::leastSurgeonCases)
            continue;
        const Estimate theirs = shrunk(own, prior);
        entry.surgeons.push_back(
            {names.surgeons[surgeon], own.count, toHundredths(theirs.mean), toHundredths(theirs.sd)});
    }
    std::ranges::sort(entry.surgeons, {}, &SurgeonTimes::surgeon);
    return entry;
}

void addToGroup(Group& group, const PastCase& past) {
    group.minutes.add(past.duration);
    if (past.setup)
        group.setup.add(*past.setup);
    if (past.cleaning)
        group.cleaning.add(*past.cleaning);
    if (past.recovery)
        group.recovery.add(*past.recovery);
    if (past.surgeon >= 0)
        group.surgeons[past.surgeon].add(past.duration);
    ++group.specialties[past.specialty];
}

int usualSpecialty(const Group& group) {
    return std::ranges::max_element(group.specialties, {}, [](const auto& cases) { return cases.second; })->first;
}

/// The square of the day file's default SD over mean, for a history too short to show any spread.
constexpr double defaultRelativeVariance = 0.09;

} // namespace

void Learner::Spread::add(double value) {
    const double step = value - mean;
    mean += step / ++count;
    squares += step * (value - mean);
}

void Learner::add(const PastCase& past) {
    if (past.procedure >= 0)
        addToGroup(procedures_[past.procedure], past);
    if (past.specialty >= 0)
        addToGroup(specialties_[past.specialty], past);
}

Catalogue Learner::catalogue(const PastNames& names) const {
    Catalogue catalogue;
    std::vector<const Group*> everySpecialty;
    for (const auto& [specialty, group] : specialties_)
        everySpecialty.push_back(&group);
    const Prior ofSpecialties = priorOf(everySpecialty, defaultRelativeVariance);
    for (const auto& [specialty, group] : specialties_) {
        CatalogueEntry entry = entryOf(group, shrunk(group.minutes, ofSpecialties), names);
        entry.procedure = entry.specialty = names.specialties[specialty];
        catalogue.specialties.push_back(entry);
    }

    std::vector<const Group*> everyProcedure;
    std::map<int, std::vector<const Group*>> families;
    for (const auto& [procedure, group] : procedures_) {
        everyProcedure.push_back(&group);
        families[usualSpecialty(group)].push_back(&group);
    }
    const Prior ofProcedures = priorOf(everyProcedure, defaultRelativeVariance);
    std::map<int, Prior> priors;
    for (const auto& [specialty, family] : families)
        priors[specialty] = priorOf(family, ofProcedures.relativeVariance);
    for (const auto& [procedure, group] : procedures_) {
        const int specialty = usualSpecialty(group);
        CatalogueEntry entry = entryOf(group, shrunk(group.minutes, priors[specialty]), names);
        entry.procedure = names.procedures[procedure];
        entry.specialty = specialty < 0 ? std::string() : names.specialties[specialty];
        catalogue.procedures.push_back(entry);
    }
    if (procedures_.empty())
        catalogue.procedures = std::exchange(catalogue.specialties, {});
    std::ranges::sort(catalogue.procedures, {}, &CatalogueEntry::procedure);
    std::ranges::sort(catalogue.specialties, {}, &CatalogueEntry::procedure);
    return catalogue;
}

} // namespace pabellon
