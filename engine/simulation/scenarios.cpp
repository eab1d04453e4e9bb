#include "engine/simulation/scenarios.h"

#include "engine/model/random.h"
#include "engine/simulation/normal.h"

#include <bit>
#include <cmath>

namespace pabellon {
namespace {

/// A duration by its quantile. Redrawing values outside the limits is the same as drawing between their
/// quantiles.
class DurationLaw {
public:
    DurationLaw(const Spread& length, const Settings& settings)
        : lognormal_(settings.distribution == Distribution::lognormal) {
        if (settings.durationLimits) {
            least_ = settings.durationLimits->low * length.mean;
            most_ = settings.durationLimits->high * length.mean;
        }
        if (lognormal_) {
            scale_ = std::sqrt(std::log1p(length.sd * length.sd / (length.mean * length.mean)));
            centre_ = std::log(length.mean) - scale_ * scale_ / 2;
        } else {
            least_ = std::min(std::max(least_, 1.0), most_);
            scale_ = length.sd;
            centre_ = length.mean;
        }
        const auto chanceBelow = [this](Minutes minutes) {
            return normalChance(((lognormal_ ? std::log(minutes) : minutes) - centre_) / std::max(scale_, 1e-12));
        };
        firstChance_ = chanceBelow(least_);
        chanceRange_ = chanceBelow(most_) - firstChance_;
    }

    float at(double quantile) const {
        const auto value =
            static_cast<float>(centre_ + scale_ * normalQuantile(firstChance_ + chanceRange_ * quantile));
        return std::clamp(lognormal_ ? std::exp(value) : value, static_cast<float>(least_), static_cast<float>(most_));
    }

    /// Given that it has lasted this long. Chances are counted from the upper end, where they keep their precision.
    Minutes beyond(Minutes lasted, double quantile) const {
        const auto deviate = [this](Minutes minutes) {
            return ((lognormal_ ? std::log(minutes) : minutes) - centre_) / scale_;
        };
        const Minutes least = std::max(least_, lasted);
        if (least >= most_)
            return least;
        const double z = deviate(least);
        const double last = normalChance(-deviate(most_));
        // So far out the chances underflow, and the excess is close to exponential.
        constexpr double farOut = 25;
        const double drawn = z > farOut ? z - std::log1p(-quantile) / z
                                        : -normalQuantile(last + (normalChance(-z) - last) * (1 - quantile));
        const double value = centre_ + scale_ * drawn;
        return std::clamp(lognormal_ ? std::exp(value) : value, least, most_);
    }

private:
    bool lognormal_;
    Minutes least_ = 0;
    Minutes most_ = infinity;
    double centre_ = 0;
    double scale_ = 0;
    double firstChance_ = 0;
    double chanceRange_ = 1;
};

int poissonQuantile(double mean, double chance) {
    int count = 0;
    for (double term = std::exp(-mean); chance > term && term > 0; term *= mean / count) {
        chance -= term;
        ++count;
    }
    return count;
}

std::pair<Minutes, Minutes> wholeEmergencyPeriod(const Problem& problem) {
    constexpr Minutes beforeFirstOpening = 120;
    constexpr Minutes afterLastLimit = 60;
    Minutes from = infinity;
    Minutes until = -infinity;
    for (const Room& room : problem.day.rooms) {
        from = std::min(from, room.opens - beforeFirstOpening);
        until = std::max(until, room.limit() + afterLastLimit);
    }
    return {from, until};
}

} // namespace

std::pair<Minutes, Minutes> emergencyPeriod(const Problem& problem) {
    const auto [from, until] = wholeEmergencyPeriod(problem);
    return {std::min(until, std::max(from, problem.day.now.value_or(from))), until};
}

StratifiedStream::StratifiedStream(std::uint64_t seed, int size)
    : seed_(seed), size_(static_cast<std::uint32_t>(size)), mask_(std::bit_ceil(size_) - 1),
      shift_(std::max(1, std::popcount(mask_) / 2)), sliceWidth_(1.0 / size) {
    for (std::size_t round = 0; round < keys_.size(); ++round)
        keys_[round] = deriveSeed(seed, round);
}

double StratifiedStream::at(int scenario) const {
    auto slice = static_cast<std::uint32_t>(scenario);
    do {
        for (const std::uint64_t key : keys_) {
            slice = (slice * (static_cast<std::uint32_t>(key) | 1) + static_cast<std::uint32_t>(key >> 32)) & mask_;
            slice ^= slice >> shift_;
        }
    } while (slice >= size_);
    const double within = (static_cast<double>(mixBits(seed_ + slice) >> 40) + 0.5) * 0x1p-24;
    return (slice + within) * sliceWidth_;
}

Sample Sample::forSearch(std::uint64_t seed, int size) {
    return {deriveSeed(seed, "search"), size};
}

Sample Sample::forReport(std::uint64_t seed, int size) {
    return {deriveSeed(seed, "report"), size};
}

Scenarios::Scenarios(const Problem& problem, const Sample& sample, int first, int count)
    : count_(count), paddedCount_((count + rowMultiple - 1) / rowMultiple * rowMultiple), firstEmergency_{0} {
    drawSurgeries(problem, sample, first);
    drawDelays(problem, sample, first);
    drawEmergencies(problem, sample, first);
}

void Scenarios::Draws::addFixed(double value) {
    rows_.push_back({values_.size(), 0});
    values_.push_back(static_cast<float>(value));
}

template <class Draw>
void Scenarios::Draws::addVarying(int count, const Draw& draw) {
    rows_.push_back({values_.size(), ~0});
    for (int scenario = 0; scenario < count; ++scenario)
        values_.push_back(draw(scenario));
}

void Scenarios::drawCourse(const Problem& problem, const EnteredCase& entered, const Sample& sample, int first) {
    const Case& item = problem.day.cases[entered.index];
    std::vector<StratifiedStream> streams;
    for (const char* phase : {"setup", "surgery", "cleaning"})
        streams.emplace_back(deriveSeed(deriveSeed(sample.seed, phase), item.id), sample.size);
    std::vector<Course> courses;
    for (int scenario = 0; scenario < count_; ++scenario) {
        const auto lengthOf = [&](Phase phase, const Spread& length, Minutes lasted) {
            if (length.mean <= 0 || length.sd <= 0)
                return std::max(length.mean, lasted);
            return (phase == Phase::surgery ? DurationLaw(length, problem.settings()) : DurationLaw(length, {}))
                .beyond(lasted, streams[static_cast<std::size_t>(phase)].at(first + scenario));
        };
        const Course& course =
            courses.emplace_back(courseOf(item, problem.day.now.value_or(0), entered.nextIn, std::cref(lengthOf)));
        surgery_[static_cast<std::size_t>(entered.index) * paddedCount_ + scenario] =
            static_cast<float>(course.surgeryEnd - course.surgeryStart);
    }
    setups_.addVarying(count_, [&](int at) { return static_cast<float>(courses[at].surgeryStart - courses[at].in); });
    cleanings_.addVarying(count_,
                          [&](int at) { return static_cast<float>(courses[at].roomClean - courses[at].surgeryEnd); });
    noShows_.addFixed(0);
}

void Scenarios::drawDelays(const Problem& problem, const Sample& sample, int first) {
    const bool varies = booksEverything(problem.settings().model);
    const auto streamOf = [&](const char* what, const std::string& id) {
        return StratifiedStream(deriveSeed(deriveSeed(sample.seed, what), id), sample.size);
    };
    const auto addLognormal = [&](Draws& draws, const Spread& length, const char* what, const std::string& id) {
        if (!varies || length.mean <= 0 || length.sd <= 0)
            return draws.addFixed(length.mean);
        const DurationLaw law(length, {});
        const StratifiedStream stream = streamOf(what, id);
        draws.addVarying(count_, [&](int scenario) { return law.at(stream.at(first + scenario)); });
    };
    for (int job = 0; job < problem.jobCount(); ++job) {
        if (const int entered = problem.jobs[job].entered; entered != none) {
            drawCourse(problem, problem.entered[entered], sample, first);
            continue;
        }
        const Case& item = problem.day.cases[job];
        addLognormal(setups_, {item.setup, item.setupSd}, "setup", item.id);
        addLognormal(cleanings_, {item.cleaning, item.cleaningSd}, "cleaning", item.id);
        if (const double chance = problem.jobs[job].noShow; varies && chance > 0) {
            const StratifiedStream stream = streamOf("no-show", item.id);
            noShows_.addVarying(count_,
                                [&](int scenario) { return stream.at(first + scenario) < chance ? 1.0F : 0.0F; });
        } else {
            noShows_.addFixed(0);
        }
    }
    for (const Room& room : problem.day.rooms)
        addLognormal(startDelays_, problem.settings().startDelay.value_or(Spread()), "start delay", room.id);
}

void Scenarios::drawSurgeries(const Problem& problem, const Sample& sample, int first) {
    surgery_.reserve(problem.jobs.size() * paddedCount_);
    for (int job = 0; job < problem.jobCount(); ++job) {
        const Job& item = problem.jobs[job];
        const std::size_t row = surgery_.size();
        surgery_.resize(row + paddedCount_, static_cast<float>(item.mean));
        if (item.sd <= 0 || item.entered != none)
            continue;
        const DurationLaw law({item.mean, item.sd}, problem.settings());
        const StratifiedStream stream(deriveSeed(sample.seed + 1, problem.day.cases[job].id), sample.size);
        for (int scenario = 0; scenario < count_; ++scenario)
            surgery_[row + scenario] = law.at(stream.at(first + scenario));
    }
}

void Scenarios::drawEmergencies(const Problem& problem, const Sample& sample, int first) {
    const auto [from, until] = emergencyPeriod(problem);
    const double shareLeft = (until - from) / (until - wholeEmergencyPeriod(problem).first);
    const double rate = problem.day.rooms.empty() ? 0 : problem.day.emergencyRate() * shareLeft;
    const StratifiedStream counts(deriveSeed(sample.seed, "emergencies"), sample.size);
    std::vector<std::pair<StratifiedStream, StratifiedStream>> arrivalsAndDurations;
    for (int scenario = first; scenario < first + count_; ++scenario) {
        const int count = poissonQuantile(rate, counts.at(scenario));
        for (int index = 0; index < count; ++index) {
            if (index == countOf(arrivalsAndDurations))
                arrivalsAndDurations.emplace_back(StratifiedStream(deriveSeed(sample.seed + 2, index), sample.size),
                                                  StratifiedStream(deriveSeed(sample.seed + 3, index), sample.size));
            const auto& [arrivals, durations] = arrivalsAndDurations[index];
            emergencies_.push_back(
                {static_cast<float>(from + (until - from) * arrivals.at(scenario)),
                 static_cast<float>(-problem.settings().emergencyMean * std::log(durations.at(scenario)))});
        }
        std::ranges::sort(emergencies_.begin() + firstEmergency_.back(), emergencies_.end(), {},
                          &EmergencyArrival::arrival);
        firstEmergency_.push_back(countOf(emergencies_));
    }
}

} // namespace pabellon
