#pragma once

#include "engine/model/day.h"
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

struct ChartPoint {
    double x = 0;
    double y = 0;
    /// How far a line's band, or a bar's whisker, reaches either way.
    double spread = 0;
    QString tip;
    /// What choosing the point means to the chart's owner; −1 if it cannot be chosen.
    int id = -1;
};

struct ChartSeries {
    /// `ring` and `diamond` mark single points. A bar's `x` is its length and its `y` a position in `categories`.
    enum class Style { line, dashed, ring, diamond, bars };
    /// Beside the colours of the palette, which count from 0.
    static constexpr int ink = -1;
    static constexpr int faint = -2;

    /// For the legend, which leaves out a series with no name.
    QString name;
    Style style = Style::line;
    int colour = 0;
    std::vector<ChartPoint> points;
};

struct StudyChart {
    QString title;
    QString xTitle;
    QString yTitle;
    std::vector<ChartSeries> series;
    /// Set for a chart of horizontal bars, from the top down.
    QStringList categories;
    bool logarithmicX = false;
    bool wholeX = false;
    bool wholeY = false;
    bool yFromZero = false;
    /// For a wide, low chart.
    bool legendBeside = false;
};

/// A study in the current language, for the window, the terminal, a spreadsheet or a PDF. All of it is plain text.
struct StudyReport {
    QString title;
    QString summary;
    std::vector<StudyChart> charts;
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
