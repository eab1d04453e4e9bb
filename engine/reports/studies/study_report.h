#pragma once

#include "engine/model/day.h"
#include "engine/reports/studies/chart.h"
#include "engine/reports/workbook.h"
#include "engine/studies/indicators.h"

namespace pabellon {

/// What people read, and the value behind it for a spreadsheet.
struct StudyCell {
    QString text;
    SheetCell value;
};

struct StudyTable {
    QString title;
    QStringList header;
    std::vector<std::vector<StudyCell>> rows;

    std::vector<QStringList> textRows() const;
    OutputSheet sheet() const;
};

/// A study in the current language, for the window, the terminal, a spreadsheet or a PDF. All of it is plain text.
struct StudyReport {
    QString title;
    QString summary;
    std::vector<Chart> charts;
    std::vector<StudyTable> tables;
};

/// Words values in their units, and costs in the hospital's currency if the settings price a minute.
class StudyUnits {
public:
    explicit StudyUnits(Settings settings) : settings_(std::move(settings)) {}

    /// A cost as it is shown.
    double money(double cost) const { return cost * settings_.minutePrice.value_or(1); }
    StudyCell cell(Unit unit, double value) const;
    /// With its sign, and a share in percentage points.
    StudyCell change(Unit unit, double value) const;
    StudyCell margin(Unit unit, double value) const;
    QString costUnit() const;
    /// The title with its unit in brackets.
    QString titled(const QString& title, Unit unit) const;

private:
    StudyCell magnitude(Unit unit, double value) const;

    Settings settings_;
};

inline Unit objectiveUnit(const Day& day) {
    return day.settings.model == Model::makespan ? Unit::minutes : Unit::cost;
}

StudyCell textCell(const QString& text);
StudyCell textCell(const std::string& text);
StudyCell numberCell(double value, int decimals = 0);

/// The id and the procedure, never the patient.
QString caseLabel(const Day& day, const std::string& caseId);

/// A sentence that names who the table postpones, or the first few of them.
QString postponedSentence(const Day& day, const Table& table);

} // namespace pabellon
