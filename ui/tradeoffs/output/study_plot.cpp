#include "ui/tradeoffs/output/study_plot.h"

#include "engine/model/problem.h"
#include "ui/common/chart_style.h"

#include <QAreaSeries>
#include <QBarCategoryAxis>
#include <QBarSet>
#include <QGraphicsLayout>
#include <QHorizontalStackedBarSeries>
#include <QLegendMarker>
#include <QLineSeries>
#include <QLogValueAxis>
#include <QScatterSeries>

#include <cmath>

namespace pabellon {
namespace {

struct Extent {
    double least = infinity;
    double most = -infinity;

    void cover(double value, double spread = 0) {
        least = std::min(least, value - spread);
        most = std::max(most, value + spread);
    }
};

/// Marks on a chart's edge would be cut in half, so the axis reaches a little past the values and ticks fall inside it.
QValueAxis* axisOver(Extent extent, int ticks, bool whole) {
    auto* axis = new QValueAxis;
    if (extent.least > extent.most)
        extent = {0, 1};
    if (extent.most - extent.least < 1e-6 * (1 + std::abs(extent.most)))
        extent.most += std::max(1.0, std::abs(extent.most) / 20);
    setRoundRange(axis, extent.least, extent.most, ticks);
    const double roundStep = (axis->max() - axis->min()) / (axis->tickCount() - 1);
    if (whole)
        axis->setLabelFormat("%.0f");
    const double margin = 0.05 * (extent.most - extent.least);
    axis->setRange(extent.least - margin, extent.most + margin);
    axis->setTickInterval(whole ? std::ceil(roundStep) : roundStep);
    axis->setTickAnchor(0);
    axis->setTickType(QValueAxis::TicksDynamic);
    return axis;
}

QAbstractAxis* logarithmicAxisOver(const Extent& extent) {
    auto* axis = new QLogValueAxis;
    axis->setLabelFormat("%.0f");
    const bool empty = extent.least > extent.most;
    axis->setRange(empty ? 0.7 : 0.7 * extent.least, std::max(14.0, 1.4 * extent.most));
    return axis;
}

QColor seeThrough(QColor colour, float opacity) {
    colour.setAlphaF(opacity);
    return colour;
}

} // namespace

StudyPlot::StudyPlot(const StudyChart& data, const Theme& colours)
    : colours_(colours), categoryCount_(countOf(data.categories)), view_(newChartView(data.title)) {
    QChart* chart = view_->chart();
    view_->setBackgroundBrush(colours.surface);
    chart->setBackgroundBrush(colours.surface);
    QFont titleFont = view_->font();
    titleFont.setWeight(QFont::DemiBold);
    chart->setTitleFont(titleFont);
    chart->setTitleBrush(colours.text);
    chart->setTitle(data.title.toHtmlEscaped());
    chart->legend()->setLabelColor(colours.text);
    chart->legend()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->layout()->setContentsMargins(0, 0, 0, 0);
    chart->legend()->setAlignment(data.legendBeside ? Qt::AlignRight : Qt::AlignBottom);
    if (categoryCount_ == 0)
        chart->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
    chart->legend()->setVisible(std::ranges::any_of(data.series, [](const auto& one) { return !one.name.isEmpty(); }));

    addAxes(data);
    if (categoryCount_ > 0)
        addBars(data);
    for (const ChartSeries& series : data.series)
        if (series.style == ChartSeries::Style::line)
            addBand(series);
    halo_ = new QScatterSeries;
    halo_->setMarkerSize(chart->legend()->isVisible() ? 26 : 16);
    halo_->setPen(Qt::NoPen);
    halo_->setBrush(seeThrough(colours.accent, 0.3F));
    add(halo_);
    for (const ChartSeries& series : data.series) {
        if (series.style == ChartSeries::Style::line || series.style == ChartSeries::Style::dashed)
            addLine(series);
        else if (series.style != ChartSeries::Style::bars)
            addMarks(series);
    }
}

QColor StudyPlot::colourOf(const ChartSeries& series) const {
    if (series.colour == ChartSeries::faint)
        return colours_.tint(colours_.mutedText, 0.45);
    return series.colour == ChartSeries::ink ? colours_.text : colours_.series(series.colour);
}

QPointF StudyPlot::valueOf(const ChartPoint& point) const {
    return {point.x, categoryCount_ > 0 ? categoryCount_ - 1 - point.y : point.y};
}

QPointF StudyPlot::positionOf(const ChartPoint& point) const {
    QChart* chart = view_->chart();
    return view_->mapFromScene(chart->mapToScene(chart->mapToPosition(valueOf(point), halo_)));
}

void StudyPlot::highlight(const ChartPoint* point) {
    halo_->replace(point ? QList{valueOf(*point)} : QList<QPointF>());
}

void StudyPlot::addStyledAxis(QAbstractAxis* axis, Qt::Alignment side, const QString& title) {
    addAxis(view_->chart(), axis, side, title);
    axis->setLabelsColor(colours_.mutedText);
    axis->setTitleBrush(colours_.mutedText);
    axis->setLinePenColor(colours_.line);
    axis->setGridLineColor(colours_.tint(colours_.line, 0.6));
}

void StudyPlot::addAxes(const StudyChart& data) {
    const bool bars = categoryCount_ > 0;
    Extent across;
    Extent up;
    for (const ChartSeries& series : data.series) {
        for (const ChartPoint& point : series.points) {
            across.cover(point.x, bars ? point.spread : 0);
            up.cover(point.y, point.spread);
        }
    }
    if (bars)
        across.cover(0);
    up.least = data.yFromZero ? 0 : std::max(0.0, up.least);
    const int ticks = data.yFromZero ? 4 : 6;
    addStyledAxis(data.logarithmicX ? logarithmicAxisOver(across) : axisOver(across, ticks, data.wholeX),
                  Qt::AlignBottom, data.xTitle);
    if (!bars) {
        addStyledAxis(axisOver(up, ticks, data.wholeY), Qt::AlignLeft, data.yTitle);
        return;
    }
    // Qt Charts cuts off labels that are wider than two fifths of the chart.
    constexpr int longestLabel = 195;
    auto* axis = new QBarCategoryAxis;
    addStyledAxis(axis, Qt::AlignLeft, data.yTitle);
    const QFontMetrics metrics(axis->labelsFont());
    const QStringList fromTheBottom(data.categories.rbegin(), data.categories.rend());
    for (const QString& category : fromTheBottom) {
        QString label = metrics.elidedText(category, Qt::ElideMiddle, longestLabel).toHtmlEscaped();
        // The axis drops a label that it already has.
        while (axis->categories().contains(label))
            label += QChar::Nbsp;
        axis->append(label);
    }
    axis->setLabelsColor(colours_.text);
    axis->setGridLineVisible(false);
}

void StudyPlot::add(QAbstractSeries* series, const QString& name) {
    series->setName(name.toHtmlEscaped());
    addSeries(view_->chart(), series);
    for (QLegendMarker* marker : view_->chart()->legend()->markers(series))
        marker->setVisible(!marker->label().isEmpty());
}

void StudyPlot::addBand(const ChartSeries& series) {
    if (std::ranges::none_of(series.points, [](const ChartPoint& point) { return point.spread > 0; }))
        return;
    auto* band = new QAreaSeries;
    band->setUpperSeries(new QLineSeries(band));
    band->setLowerSeries(new QLineSeries(band));
    for (const ChartPoint& point : series.points) {
        band->upperSeries()->append(point.x, point.y + point.spread);
        band->lowerSeries()->append(point.x, std::max(0.0, point.y - point.spread));
    }
    band->setPen(Qt::NoPen);
    band->setBrush(seeThrough(colourOf(series), 0.15F));
    add(band);
}

void StudyPlot::addLine(const ChartSeries& series) {
    const bool dashed = series.style == ChartSeries::Style::dashed;
    auto* line = new QLineSeries;
    for (const ChartPoint& point : series.points)
        line->append(valueOf(point));
    line->setPen(QPen(colourOf(series), 2, dashed ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    add(line, dashed ? series.name : QString());
    if (!dashed)
        addMarks(series);
}

void StudyPlot::addMarks(const ChartSeries& series) {
    // Curves differ in shape as well as colour.
    constexpr std::array shapes{QScatterSeries::MarkerShapeCircle, QScatterSeries::MarkerShapePentagon,
                                QScatterSeries::MarkerShapeRectangle, QScatterSeries::MarkerShapeTriangle};
    auto* marks = new QScatterSeries;
    for (const ChartPoint& point : series.points)
        marks->append(valueOf(point));
    marks->setBrush(colourOf(series));
    marks->setPen(QPen(colours_.surface, 1));
    if (series.style == ChartSeries::Style::ring) {
        marks->setMarkerSize(17);
        marks->setBrush(Qt::transparent);
        marks->setPen(QPen(colourOf(series), 1.5));
    } else if (series.style == ChartSeries::Style::diamond) {
        marks->setMarkerSize(14);
        marks->setMarkerShape(QScatterSeries::MarkerShapeRotatedRectangle);
    } else {
        marks->setMarkerSize(series.name.isEmpty() ? 7 : 10);
        marks->setMarkerShape(shapes[series.colour % shapes.size()]);
    }
    add(marks, series.points.empty() ? QString() : series.name);
}

void StudyPlot::addBars(const StudyChart& data) {
    auto* bars = new QHorizontalStackedBarSeries;
    bars->setBarWidth(0.62);
    for (const ChartSeries& series : data.series) {
        QList<double> lengths(categoryCount_, 0.0);
        for (const ChartPoint& point : series.points)
            lengths[static_cast<int>(valueOf(point).y())] = point.x;
        auto* set = new QBarSet(series.name.toHtmlEscaped());
        set->append(lengths);
        set->setBrush(colourOf(series));
        set->setPen(Qt::NoPen);
        bars->append(set);
    }
    add(bars);
    for (const ChartSeries& series : data.series) {
        for (const ChartPoint& point : series.points) {
            if (point.spread <= 0)
                continue;
            auto* whisker = new QLineSeries;
            whisker->append({valueOf(point) - QPointF(point.spread, 0), valueOf(point) + QPointF(point.spread, 0)});
            whisker->setPen(QPen(colours_.text, 1.4));
            add(whisker);
        }
    }
}

} // namespace pabellon
