#include "ui/common/chart_style.h"

#include "ui/common/theme.h"

#include <QApplication>
#include <QGraphicsLayout>

#include <cmath>

namespace pabellon {
namespace {

QFont chartFont() {
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * 0.88);
    return font;
}

} // namespace

QChartView* newChartView(const QString& accessibleName, QWidget* parent) {
    auto* chart = new QChart;
    chart->setBackgroundBrush(theme().surface);
    chart->setBackgroundRoundness(0);
    chart->setMargins({2, 2, 6, 0});
    chart->layout()->setContentsMargins(0, 0, 0, 0);
    chart->setTitleBrush(theme().text);
    chart->setLocalizeNumbers(true);
    chart->setLocale(QLocale());
    chart->legend()->hide();
    chart->legend()->setAlignment(Qt::AlignBottom);
    chart->legend()->setLabelColor(theme().text);
    chart->legend()->setFont(chartFont());
    auto* view = new QChartView(chart, parent);
    view->setRenderHint(QPainter::Antialiasing);
    view->setFrameShape(QFrame::NoFrame);
    view->setBackgroundBrush(theme().surface);
    view->setFocusPolicy(Qt::NoFocus);
    view->setAccessibleName(accessibleName);
    return view;
}

void addAxis(QChart* chart, QAbstractAxis* axis, Qt::Alignment side, const QString& title) {
    chart->addAxis(axis, side);
    axis->setLabelsFont(chartFont());
    axis->setLabelsColor(theme().mutedText);
    axis->setTruncateLabels(false);
    axis->setTitleFont(chartFont());
    axis->setTitleBrush(theme().mutedText);
    axis->setTitleText(title.toHtmlEscaped());
    axis->setLinePenColor(theme().line);
    axis->setGridLineColor(theme().tint(theme().line, 0.6));
}

void addSeries(QChart* chart, QAbstractSeries* series) {
    chart->addSeries(series);
    for (QAbstractAxis* axis : chart->axes())
        series->attachAxis(axis);
}

void setRoundRange(QValueAxis* axis, double least, double most, int ticks) {
    if (!std::isfinite(least) || !std::isfinite(most))
        return;
    const double span = most - least > 1e-9 * std::abs(most) ? most - least : std::max(1.0, std::abs(most) / 10);
    const double rough = span / std::max(1, ticks);
    const double power = std::pow(10, std::floor(std::log10(rough)));
    const double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
    const double from = std::floor(least / step) * step;
    const double until = std::max(from + step, std::ceil(most / step) * step);
    axis->setLabelFormat(QString("%.%1f").arg(std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)))));
    axis->setRange(from, until);
    axis->setTickCount(static_cast<int>(std::lround((until - from) / step)) + 1);
}

} // namespace pabellon
