#pragma once

#include "engine/planning/evaluate.h"
#include "ui/report/report_options.h"

namespace pabellon {

enum class ExportFormat { pdf, xlsx, csv, png, svg };
constexpr std::array<std::string_view, 5> exportEndings{"pdf", "xlsx", "csv", "png", "svg"};

/// By the file's ending, in any case.
std::optional<ExportFormat> exportFormatOf(const QString& path);

/// Says that a file's ending is none of those, nor of `others`.
Message unknownEnding(const QString& path, const std::vector<std::string>& others = {});

/// All or nothing; throws InputError. Every format but CSV says in the file itself that the table has conflicts, and
/// the caller must say so too.
void writeExport(const QString& path, ExportFormat format, const Day& day, const Evaluation& evaluation,
                 const ReportOptions& options);

} // namespace pabellon
