#pragma once

#include "engine/reports/studies/study_report.h"
#include "engine/studies/backtest.h"

namespace pabellon {

/// Its charts are the delay by hour and each day's cost. Its tables are the forecast, the savings, and then each day.
StudyReport backtestReport(const Backtest& backtest, const StudyUnits& units);

/// With null for each figure that no day gives. docs/forecasts.md lists the fields.
QByteArray backtestToJson(const Backtest& backtest);

} // namespace pabellon
