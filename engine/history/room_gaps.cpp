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

/// A room that waits for a booked start is idle. Choosing gaps by when the next patient was due, and not by their own
/// length, leaves the long turnovers in.
void markTurnovers(const std::vector<Stay>& stays, std::vector<Gaps>& gaps) {
    std::vector<float> all;
    for (const Gaps& gap : gaps)
        if (gap.after)
            all.push_back(*gap.after);
    const float quickest = quantileOf(all, 0.1);
    const auto wasDue = [quickest](const Gaps& gap) { return gap.after && gap.nextDueIn <= quickest; };

    all.clear();
    std::map<int, std::vector<float>> bySpecialty;
    for (std::size_t stay = 0; stay < stays.size(); ++stay) {
        if (!wasDue(gaps[stay]))
            continue;
        all.push_back(gaps[stay].after.value_or(0));
        bySpecialty[stays[stay].specialty].push_back(all.back());
    }
    const double usualFence = turnoverFence(all);
    std::map<int, double> fences;
    for (const auto& [specialty, minutes] : bySpecialty)
        fences[specialty] = countOf(minutes) >= enoughGaps ? turnoverFence(minutes) : usualFence;
    for (std::size_t stay = 0; stay < stays.size(); ++stay)
        gaps[stay].isTurnover = wasDue(gaps[stay]) && gaps[stay].after <= fences[stays[stay].specialty];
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
