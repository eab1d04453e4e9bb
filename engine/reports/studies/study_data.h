#pragma once

#include "engine/reports/studies/study_report.h"

namespace pabellon {

/// Whether the path ends in `.csv` or `.xlsx`.
bool isStudyDataFile(const QString& path);

/// Writes the report's tables, by the path's ending: a sheet each in a workbook, or one under another in a CSV file.
/// Throws InputError.
void writeStudyData(const QString& path, const StudyReport& report);

} // namespace pabellon
