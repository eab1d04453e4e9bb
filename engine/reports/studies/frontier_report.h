#pragma once

#include "engine/reports/studies/study_report.h"
#include "engine/studies/frontier.h"

namespace pabellon {

/// What changes from one table to another, such as "2 more patients postponed; a bad day ends 35 min sooner". A bad day
/// is the worst of ten.
QString stepText(const Evaluation& from, const Evaluation& to, const StudyUnits& units);

/// As `pointLines()`, but with the range of θ over which the point's table is best, and the step to it from the table
/// before.
QStringList frontierLines(const Sweep& frontier, int point, const StudyUnits& units);

/// `current` is the table to mark, if there is one. A chart point's id is its position in the sweep.
StudyReport frontierReport(const Sweep& frontier, const Simulation* current, const StudyUnits& units);

} // namespace pabellon
