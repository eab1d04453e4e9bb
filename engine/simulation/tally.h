#pragma once

#include "engine/simulation/moments.h"
#include "engine/simulation/simulated_day.h"

namespace pabellon {

/// Turns the traces of one schedule into the figures that users see.
class Tally {
public:
    /// Percentiles of times and the peak of beds need every value kept, so they use only this many scenarios.
    static constexpr int detailedScenarios = 4096;

    Tally(const Problem& problem, const Schedule& schedule);

    void add(const SimulatedDay& day, const CostParts& parts, bool detailed);
    /// Appends scenarios that came after this tally's own.
    void merge(const Tally& later);
    Simulation figures() const;

private:
    struct CaseTally {
        double onTime = 0;
        double noShows = 0;
        Moments delay;
        std::vector<float> entries;
        std::vector<float> ends;
        std::vector<float> finishes;
    };
    /// One scenario's use of a room or of the theatre.
    struct Use {
        double held = 0;
        double onTime = 0;
        double turnover = 0;
        double turnovers = 0;
        double overtime = 0;
        double cancellations = 0;
        double blocked = 0;
        double noShows = 0;
        double pastLimit = 0;
        void operator+=(const Use& other);
    };
    struct UseTally {
        Use sum;
        double daysWithOvertime = 0;
        double daysWithCancelling = 0;
        double daysPastLimit = 0;
        Moments finish;
        std::vector<float> finishes;
        void add(const Use& use, Minutes lastFinish, bool detailed);
        void merge(const UseTally& later);
        UseFigures figures(double days, Minutes regular, int booked) const;
    };

    Use addRoom(int room, const SimulatedDay& day, bool detailed, Minutes& lastFinish);
    CaseFigures figuresOf(int job, double days) const;
    void addEmergencies(const Trace& trace, bool detailed);
    void addPeakBeds(const Trace& trace);

    const Problem& problem_;
    const Schedule& schedule_;
    Minutes bookedClose_;
    Minutes firstOpening_ = infinity;
    Minutes waitLimit_;

    std::vector<double> costs_;
    std::array<Moments, costPartCount> parts_;
    std::vector<CaseTally> cases_;
    std::vector<UseTally> rooms_;
    UseTally theatre_;
    Moments closingDelay_;
    Moments emergencyWait_;
    Moments waitBeyondLimit_;
    double waitsOverLimit_ = 0;
    std::vector<float> emergencyWaits_;
    std::vector<int> peakBeds_;
};

} // namespace pabellon
