#pragma once

#include "engine/history/past_case.h"

namespace pabellon {

/// What `gapsOf` needs of a timed case, small enough to keep a million.
struct Stay {
    explicit Stay(const PastCase& past);

    int day;
    int room;
    int procedure;
    int specialty;
    float in;
    float out;
    std::optional<float> booked;
    bool emergency;
};

/// A longer wait between two patients is never a turnover.
constexpr Minutes longestGap = 120;

/// The time around one elective stay in which its room was empty.
struct Gaps {
    /// Until the next patient entered. Unset if the two overlap, or that was an emergency, or after `longestGap`.
    std::optional<float> after;
    /// How long after this patient left the next was booked to enter: 0 if earlier, or if that is not known.
    float nextDueIn = 0;
    /// For the room's first case of the day: how late it entered, and 0 if it was early.
    std::optional<float> startDelay;
    /// Whether `after` is a turnover: the next patient was due, and it is not far longer than its specialty's usual.
    bool isTurnover = false;
};

/// One for each stay. The stays may come in any order.
std::vector<Gaps> gapsOf(const std::vector<Stay>& stays);

} // namespace pabellon
