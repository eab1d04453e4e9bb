#pragma once

#include "engine/reports/studies/chart.h"
#include "ui/common/theme.h"

#include <QChartView>

class QAbstractAxis;
class QScatterSeries;

namespace pabellon {

/// Draws a `Chart` in the given colours. It never changes, as Qt Charts crashes when series are removed again and
/// again: new figures get a new plot.
class ChartPlot {
public:
    ChartPlot(const Chart& data, const Theme& colours);

    /// The caller takes it over, and the plot may be used for as long as it lives.
    QChartView* view() const { return view_; }

    /// In the view's coordinates.
    QPointF positionOf(const ChartPoint& point) const;
    /// Puts a halo around one point, or around none.
    void highlight(const ChartPoint* point);

private:
    void addAxes(const Chart& data);
    void addAxis(QAbstractAxis* axis, Qt::Alignment side, const QString& title);
    void addBand(const ChartSeries& series);
    void addLine(const ChartSeries& series);
    void addMarks(const ChartSeries& series);
    void addBars(const Chart& data);
    void addLabels(const Chart& data);
    void add(QAbstractSeries* series, const QString& name = {});
    QColor colourOf(const ChartSeries& series) const;
    QPointF valueOf(const ChartPoint& point) const;

    Theme colours_;
    int categoryCount_;
    bool faded_;
    QChartView* view_;
    QScatterSeries* halo_ = nullptr;
};

} // namespace pabellon
