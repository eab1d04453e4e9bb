#pragma once

#include "engine/reports/studies/study_report.h"
#include "ui/common/theme.h"

#include <QChartView>

class QAbstractAxis;
class QScatterSeries;

namespace pabellon {

/// Draws a `StudyChart` in the given colours. It never changes: new figures get a new plot.
class StudyPlot {
public:
    StudyPlot(const StudyChart& data, const Theme& colours);

    /// The caller takes it over, and the plot may be used for as long as it lives.
    QChartView* view() const { return view_; }

    /// In the view's coordinates.
    QPointF positionOf(const ChartPoint& point) const;
    /// Puts a halo around one point, or around none.
    void highlight(const ChartPoint* point);

private:
    void addAxes(const StudyChart& data);
    void addStyledAxis(QAbstractAxis* axis, Qt::Alignment side, const QString& title);
    void addBand(const ChartSeries& series);
    void addLine(const ChartSeries& series);
    void addMarks(const ChartSeries& series);
    void addBars(const StudyChart& data);
    void add(QAbstractSeries* series, const QString& name = {});
    QColor colourOf(const ChartSeries& series) const;
    QPointF valueOf(const ChartPoint& point) const;

    Theme colours_;
    int categoryCount_;
    QChartView* view_;
    QScatterSeries* halo_ = nullptr;
};

} // namespace pabellon
