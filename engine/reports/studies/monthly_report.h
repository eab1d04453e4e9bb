#pragma once

#include "engine/history/monthly.h"
#include "engine/reports/studies/study_report.h"

namespace pabellon {

/// Its tables are the whole theatre, by room, by specialty, by block, and the suspensions by cause.
StudyReport monthlyReport(const std::vector<Month>& months);

} // namespace pabellon
