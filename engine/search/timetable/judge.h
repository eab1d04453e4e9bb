#pragma once

#include "engine/search/timetable/mover.h"

namespace pabellon {

/// A model's objective, as annealing needs it. A judge remembers the present timetable and prices changes against it.
/// It sees only timetables that meet the rules.
class Judge {
public:
    virtual ~Judge() = default;

    /// Makes this the present timetable, and returns its score.
    virtual double adopt(const Lineup& lineup, const Timetable& timetable) = 0;

    /// Whether the lineup, changed in these lists, could score `ceiling` or less. It is asked before booking, and may
    /// wrongly say no only rarely.
    virtual bool promising(const Lineup& lineup, std::array<int, 2> changed, double ceiling) = 0;

    /// If the timetable scores `ceiling` or less, it becomes the present one, and this is its score.
    virtual std::optional<double> consider(const Lineup& lineup, const Timetable& timetable, double ceiling) = 0;

    /// What ranks the present timetable against the others of this stint. It may differ from the score that guides
    /// moves.
    virtual double merit() const = 0;

    /// A job that is worth moving.
    virtual int pickJob(const Lineup& lineup, Random& random) const = 0;

    /// Whether the present timetable is proven best.
    virtual bool unbeatable() const = 0;
};

} // namespace pabellon
