#pragma once

#include "engine/reports/studies/study_report.h"
#include "engine/studies/sweep.h"

namespace pabellon {

QString variableText(Variable variable);
QString curveText(Contrast contrast, int curve);

/// A point's settings, cost and postponed cases, a line each.
QStringList pointLines(const Sweep& sweep, int point, const StudyUnits& units);

/// The charts are the total, the number postponed, and then each part of the cost. A chart point's id is its position
/// in the sweep.
StudyReport sweepReport(const Sweep& sweep, const StudyUnits& units);

} // namespace pabellon
