#pragma once

#include "engine/reports/studies/study_report.h"
#include "engine/studies/comparison.h"

/// Reports on given tables, which need no search.
namespace pabellon {

/// Its tables are the figures by room, and then those of the whole day.
StudyReport indicatorsReport(const Day& day, const Evaluation& evaluation, const StudyUnits& units);

/// Its tables are the differences, and then the cases that moved. It calls the two tables A and B.
StudyReport comparisonReport(const Comparison& comparison, const StudyUnits& units);

/// Its table lists the day's delays, cancellations, blocked rooms and emergencies in order of time.
StudyReport replayReport(const Day& day, const Evaluation& evaluation, const Replay& replay, const StudyUnits& units);

} // namespace pabellon
