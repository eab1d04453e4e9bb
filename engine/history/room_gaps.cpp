#include "engine/history/room_gaps.h"

#include "engine/model/problem.h"
#include "engine/simulation/moments.h"

#include <span>
#include <tuple>

namespace pabellon {
namespace {

/// Fewer gaps than this say too little to be judged apart from the rest.
constexpr int enoughGaps = 20;

/// `order` holds the stays of one room on one day, by their entry.
void measureRoom(const std::vector<Stay>& stays, std::span<const int> order, std::vector<Gaps>& gaps) {
    // Past this, the case was moved rather than late.
    constexpr float longestDelay = 180;
    const Stay& first = stays[order.front()];
    const auto bookedEarlier = [&](int other) { return stays[other].booked && stays[other].booked < first.booked; };
    if (!first.emergency && first.booked && std::abs(first.in - *first.booked) <= longestDelay &&
        std::ranges::none_of(order, bookedEarlier))
        gaps[order.front()].startDelay = std::max(0.0F, first.in - *first.booked);

    float lastOut = first.out;
    for (std::size_t at = 0; at + 1 < order.size(); ++at) {
        const Stay& stay = stays[order[at]];
        const Stay& next = stays[order[at + 1]];
        const float gap = next.in - stay.out;
        if (stay.out >= lastOut && gap >= 0 && gap <= longestGap && !stay.emergency && !next.emergency) {
            gaps[order[at]].after = gap;
            gaps[order[at]].nextDueIn = std::max(0.0F, next.booked.value_or(stay.out) - stay.out);
        }
        lastOut = std::max(lastOut, next.out);
    }
}

/// Three robust SDs above the median, in logarithms, since turnovers lean to the long side.
double turnoverFence(std::vector<float> minutes) {
    constexpr double shift = 5;
    constexpr double sdsPerDeviation = 1.4826;
    const double median = quantileOf(minutes, 0.5);
    for (float& gap : minutes)
        gap = static_cast<float>(std::abs(std::log((gap + shift) / (median + shift))));
    return std::max(median + 20, (median + shift) * std::exp(3 * sdsPerDeviation * quantileOf(minutes, 0.5)) - shift);
}

/// Which gaps of a group are turnovers.
struct TurnoverLimits {
    float dueIn = std::numeric_limits<float>::infinity();
    double longest = longestGap;

    bool admit(const Gaps& gap) const { return gap.after && gap.nextDueIn <= dueIn && *gap.after <= longest; }

    std::vector<float> admitted(const std::vector<const Gaps*>& gaps) const {
        std::vector<float> minutes;
        for (const Gaps* gap : gaps)
            if (admit(*gap))
                minutes.push_back(gap->after.value_or(0));
        return minutes;
    }
};

/// A room that waits for a booked start is idle, so the next patient must have been due within the quickest turnovers.
/// Choosing gaps by that, and not by their own length, leaves the long turnovers in. Idle gaps make the quickest seem
/// slow at first, so the choice is narrowed again for as long as enough are left.
TurnoverLimits limitsOf(const std::vector<const Gaps*>& gaps) {
    constexpr int rounds = 6;
    TurnoverLimits limits;
    std::vector<float> minutes = limits.admitted(gaps);
    for (int round = 0; round < rounds; ++round) {
        const TurnoverLimits narrower{quantileOf(minutes, 0.1)};
        std::vector<float> left = narrower.admitted(gaps);
        if (round > 0 && countOf(left) < enoughGaps / 2)
            break;
        limits = narrower;
        minutes = std::move(left);
    }
    limits.longest = turnoverFence(minutes);
    return limits;
}

void markTurnovers(const std::vector<Stay>& stays, std::vector<Gaps>& gaps) {
    std::vector<const Gaps*> all;
    std::map<int, std::vector<const Gaps*>> bySpecialty;
    for (std::size_t stay = 0; stay < stays.size(); ++stay)
        if (gaps[stay].after)
            bySpecialty[stays[stay].specialty].push_back(all.emplace_back(&gaps[stay]));
    const TurnoverLimits usual = limitsOf(all);
    std::map<int, TurnoverLimits> limits;
    for (const auto& [specialty, own] : bySpecialty)
        limits[specialty] = countOf(own) >= enoughGaps ? limitsOf(own) : usual;
    for (std::size_t stay = 0; stay < stays.size(); ++stay)
        gaps[stay].isTurnover = limits[stays[stay].specialty].admit(gaps[stay]);
}

} // namespace

Stay::Stay(const PastCase& past)
    : day(past.day), room(past.room), procedure(past.procedure), specialty(past.specialty),
      in(static_cast<float>(past.in.value_or(0))), out(static_cast<float>(past.out.value_or(0))),
      booked(past.booked ? std::optional(static_cast<float>(*past.booked)) : std::nullopt),
      emergency(past.outcome == PastCase::Outcome::emergency) {}

std::vector<Gaps> gapsOf(const std::vector<Stay>& stays) {
    std::vector<std::vector<int>> byDay;
    for (int stay = 0; stay < countOf(stays); ++stay) {
        byDay.resize(std::max(countOf(byDay), stays[stay].day + 1));
        byDay[stays[stay].day].push_back(stay);
    }
    std::vector<Gaps> gaps(stays.size());
    for (std::vector<int>& order : byDay) {
        std::ranges::sort(order, {}, [&](int stay) { return std::tuple(stays[stay].room, stays[stay].in, stay); });
        for (auto from = order.begin(); from != order.end();) {
            const auto until =
                std::find_if(from, order.end(), [&](int stay) { return stays[stay].room != stays[*from].room; });
            measureRoom(stays, {from, until}, gaps);
            from = until;
        }
    }
    markTurnovers(stays, gaps);
    return gaps;
}

} // namespace pabellon
