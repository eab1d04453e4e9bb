#include "ui/report/export_file.h"

#include "engine/io/files.h"
#include "engine/reports/hidden_names.h"
#include "engine/reports/table_export.h"
#include "ui/report/report.h"

#include <QFileInfo>

namespace pabellon {

std::optional<ExportFormat> exportFormatOf(const QString& path) {
    const auto* ending = std::ranges::find(exportEndings, QFileInfo(path).suffix().toLower().toStdString());
    if (ending == exportEndings.end())
        return std::nullopt;
    return static_cast<ExportFormat>(ending - exportEndings.begin());
}

Message unknownEnding(const QString& path, const std::vector<std::string>& others) {
    std::vector<std::string> endings(exportEndings.begin(), exportEndings.end());
    endings.insert(endings.end(), others.begin(), others.end());
    for (std::string& ending : endings)
        ending.insert(ending.begin(), '.');
    return {PABELLON_TEXT("Engine", "%1: the file's ending chooses its format, and the choices are %2."),
            {path.toStdString(), endings}};
}

void writeExport(const QString& path, ExportFormat format, const Day& day, const Evaluation& evaluation,
                 const ReportOptions& options) {
    const Day shown = options.hideNames ? withoutNames(day) : day;
    switch (format) {
    case ExportFormat::pdf:
        return writeFile(path, reportPdf(day, evaluation, options));
    case ExportFormat::xlsx:
        return writeTableWorkbook(path, shown, evaluation);
    case ExportFormat::csv:
        return writeTableCsv(path, shown, evaluation);
    case ExportFormat::png:
        return writeFile(path, ganttPng(day, evaluation, options));
    case ExportFormat::svg:
        return writeFile(path, ganttSvg(day, evaluation, options));
    }
}

} // namespace pabellon
