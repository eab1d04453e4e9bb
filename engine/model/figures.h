#pragma once

#include "engine/model/settings.h"

#include <vector>

namespace pabellon {

enum class CostPart { regular, waiting, overtime, additional, cancelled, postponed };
constexpr int costPartCount = 6;
constexpr std::array<std::string_view, costPartCount> costPartNames{"regular",    "waiting",   "overtime",
                                                                    "additional", "cancelled", "postponed"};

/// A case is on time if it enters its room no later than this after its booked start.
constexpr Minutes onTimeMargin = 5;

struct Percentiles {
    Minutes p10 = 0;
    Minutes p50 = 0;
    Minutes p90 = 0;
};

struct CaseFigures {
    std::string caseId;
    double onTimeChance = 0;
    double cancelChance = 0;
    /// Minutes after its booked start, on the days when it is done.
    Spread delay;
    /// The 90th percentile of the end of its cleaning, on the days when it is done.
    Minutes finishP90 = 0;
    /// When it enters its room and when its surgery ends, on the days when it is done.
    Percentiles entry;
    Percentiles end;
};

/// How one room, or the whole theatre, is used on a simulated day.
struct UseFigures {
    /// Empty for the whole theatre.
    std::string room;
    /// The share of regular time that cases and emergencies hold, setup and cleaning included.
    double utilisation = 0;
    /// The share of booked cases that enter on time.
    double onTimeShare = 0;
    /// Mean minutes from one elective patient leaving a room to the next entering it.
    Minutes turnover = 0;
    /// Mean minutes of elective work past regular time, additional time included, and the chance of any.
    Minutes overtime = 0;
    double overtimeChance = 0;
    /// The chance of at least one last-minute cancellation, and their mean number.
    double cancelChance = 0;
    double cancellations = 0;
    /// Mean minutes for which patients wait in a room for a bed.
    Minutes blocked = 0;
    /// When the last elective case ends its cleaning.
    Spread finish;
    Minutes finishP90 = 0;
    /// The chance that elective work passes the overtime limit.
    double pastLimitChance = 0;
};

struct EmergencyFigures {
    /// Emergencies served, a day.
    double count = 0;
    /// Minutes from arrival, or from the first opening if that is later, to entering a room.
    Minutes meanWait = 0;
    Minutes waitP90 = 0;
    /// `emergency_wait`, or an hour if the day sets none.
    Minutes limit = 60;
    double shareOverLimit = 0;
    Spread waitBeyondLimit;
};

/// What a table costs and risks, over fresh scenarios run through the exact rules.
struct Simulation {
    /// Fewer than `report_scenarios` if time ran out.
    int scenarios = 0;
    double mean = 0;
    double sd = 0;
    double meanError = 0;
    double p90 = 0;
    std::array<Spread, costPartCount> parts{};
    /// Each scenario's cost. Two tables of one day, evaluated with one seed, meet the same scenarios in the same order.
    std::vector<double> costs;
    /// The booked cases, in the order of the table.
    std::vector<CaseFigures> cases;
    std::vector<UseFigures> rooms;
    UseFigures theatre;
    EmergencyFigures emergencies;
    /// The most patients in recovery at once, in a bed or waiting for one: its mean and 90th percentile.
    double peakBeds = 0;
    int peakBedsP90 = 0;
    /// Minutes by which the last room closes later than booked; an early close counts as 0.
    Spread closingDelay;

    const Spread& part(CostPart which) const { return parts[static_cast<std::size_t>(which)]; }
};

/// One simulated day, as it happened.
struct Replay {
    struct Visit {
        std::string caseId;
        std::string room;
        bool cancelled = false;
        /// For a cancelled case, all of these are the moment of cancelling.
        Minutes entered = 0;
        Minutes surgeryEnd = 0;
        /// Later than `surgeryEnd` if the patient waited for a bed.
        Minutes leftRoom = 0;
        Minutes roomClean = 0;
        /// Held over [leftRoom, surgeryEnd + recovery). Empty if the patient took none.
        std::string bed;
        /// The patient did not come. `cancelled` is then set too, though it costs nothing.
        bool noShow = false;
    };
    struct Emergency {
        std::string room;
        Minutes arrival = 0;
        Minutes entered = 0;
        Minutes finished = 0;
    };

    std::vector<Visit> visits;
    std::vector<Emergency> emergencies;
    double cost = 0;
};

} // namespace pabellon
