#pragma once

#include <QChartView>
#include <QValueAxis>

/// Qt Charts in the window's colours. It crashes when series are removed again and again: keep them, and `replace()`
/// their points. It also reads titles, names and categories as HTML, so users' text needs `toHtmlEscaped()`.
namespace pabellon {

/// A view of a new empty chart with no legend, frame or animation. The name is for screen readers.
QChartView* newChartView(const QString& accessibleName, QWidget* parent = nullptr);

/// Styles an axis and adds it to the chart, which takes it over.
void addAxis(QChart* chart, QAbstractAxis* axis, Qt::Alignment side, const QString& title = {});

/// Adds a series to the chart, which takes it over, and attaches it to the chart's axes.
void addSeries(QChart* chart, QAbstractSeries* series);

/// Makes the axis cover these values, with about this many ticks at round numbers.
void setRoundRange(QValueAxis* axis, double least, double most, int ticks = 4);

} // namespace pabellon
