#pragma once

#include "engine/search/timetable/judge.h"
#include "engine/search/timetable/programme_writer.h"
#include "engine/search/timetable/rough_cost.h"

namespace pabellon {

/// The rooms of the table that the user is looking at, and what it costs to move a case out of its own. The price is
/// small: it only keeps the search from changing the table for next to no gain.
struct Anchor {
    /// By job; empty for no anchor.
    std::vector<int> rooms;
    double price = 0;

    double costOf(const Lineup& lineup) const;
};

/// Estimates the `integrated` objective with the vector kernel. A change races the present timetable batch by batch, on
/// the same scenarios, and is given up as soon as it is clearly losing.
class CostJudge final : public Judge {
public:
    /// A change is simulated only if its rough cost misses the ceiling by less than `leeway`.
    CostJudge(const Problem& problem, std::span<const ScenarioBatch> batches, const Anchor& anchor, double leeway);

    double adopt(const Lineup& lineup, const Timetable& timetable) override;
    bool promising(const Lineup& lineup, std::array<int, 2> changed, double ceiling) override;
    std::optional<double> consider(const Lineup& lineup, const Timetable& timetable, double ceiling) override;
    double merit() const override { return score_; }
    int pickJob(const Lineup& lineup, Random& random) const override;
    bool unbeatable() const override { return false; }

private:
    /// The costs of the scenarios so far, summed.
    struct Totals {
        double sum = 0;
        double squares = 0;
    };

    double objective(const Totals& totals, int scenarios, double postponingCost) const;
    bool farOff(double roughRise, double ceiling) const;
    void acceptChallenger(const Lineup& lineup, const Timetable& timetable);

    const Problem& problem_;
    std::span<const ScenarioBatch> batches_;
    const Anchor& anchor_;
    ProgrammeWriter writer_;
    RoughCost rough_;
    double leeway_;
    std::uint64_t changesSeen_ = 0;
    std::vector<BatchRow> state_;
    std::vector<BatchRow> presentCosts_;
    std::vector<BatchRow> challengerCosts_;
    /// Of the present timetable, up to the end of each batch.
    std::vector<Totals> presentTotals_;
    double presentPostponing_ = 0;
    double presentAnchoring_ = 0;
    double score_ = infinity;
};

} // namespace pabellon
