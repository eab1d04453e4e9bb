#include "engine/reports/studies/study_data.h"

#include "engine/io/files.h"
#include "engine/reports/workbook.h"

namespace pabellon {

bool isStudyDataFile(const QString& path) {
    return path.endsWith(".csv", Qt::CaseInsensitive) || path.endsWith(".xlsx", Qt::CaseInsensitive);
}

void writeStudyData(const QString& path, const StudyReport& report) {
    const std::vector<WordedTable>& sheets = report.tables;
    if (!path.endsWith(".csv", Qt::CaseInsensitive)) {
        writeWorkbook(path, sheets);
        return;
    }
    WordedTable whole = sheets.at(0);
    for (auto sheet = sheets.begin() + 1; sheet != sheets.end(); ++sheet) {
        whole.rows.emplace_back();
        whole.rows.emplace_back();
        for (const QString& title : sheet->header)
            whole.rows.back().push_back(textCell(title));
        whole.rows.insert(whole.rows.end(), sheet->rows.begin(), sheet->rows.end());
    }
    writeFile(path, csvOf(whole));
}

} // namespace pabellon
