#pragma once

#include "engine/io/worded_table.h"
#include "engine/planning/evaluate.h"
#include "ui/report/report_options.h"

namespace pabellon {

/// What comes before the Gantt: broken rules, the table by room and the postponed cases. Columns and listings with
/// nothing in them are left out.
std::vector<WordedTable> wallListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options);

/// The optional pages, by surgeon and for recovery.
std::vector<WordedTable> teamListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options);

} // namespace pabellon
