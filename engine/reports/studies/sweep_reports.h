#pragma once

#include "engine/reports/studies/study_report.h"
#include "engine/studies/frontier.h"

namespace pabellon {

QString variableText(Variable variable);
QString curveText(Contrast contrast, int curve);

/// A point's settings, cost and postponed cases, a line each.
QStringList pointLines(const Sweep& sweep, int point, const StudyUnits& units);

/// The charts are the total, the number postponed, and then each part of the cost. A chart point's id is its position
/// in the sweep.
StudyReport sweepReport(const Sweep& sweep, const StudyUnits& units);

/// `current` is the table to mark, if there is one.
StudyReport frontierReport(const Sweep& frontier, const Simulation* current, const StudyUnits& units);

} // namespace pabellon
