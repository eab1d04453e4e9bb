#include "engine/reports/studies/study_data.h"

#include "engine/io/files.h"

namespace pabellon {

bool isStudyDataFile(const QString& path) {
    return path.endsWith(".csv", Qt::CaseInsensitive) || path.endsWith(".xlsx", Qt::CaseInsensitive);
}

void writeStudyData(const QString& path, const StudyReport& report) {
    std::vector<OutputSheet> sheets(report.tables.size());
    std::ranges::transform(report.tables, sheets.begin(), &StudyTable::sheet);
    if (!path.endsWith(".csv", Qt::CaseInsensitive)) {
        writeWorkbook(path, sheets);
        return;
    }
    OutputSheet whole = sheets.at(0);
    for (auto sheet = sheets.begin() + 1; sheet != sheets.end(); ++sheet) {
        whole.rows.emplace_back();
        whole.rows.emplace_back(sheet->header.begin(), sheet->header.end());
        whole.rows.insert(whole.rows.end(), sheet->rows.begin(), sheet->rows.end());
    }
    writeFile(path, csvOf(whole));
}

} // namespace pabellon
