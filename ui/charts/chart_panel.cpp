#include "ui/charts/chart_panel.h"

#include "engine/model/problem.h"
#include "ui/common/plain_text.h"

#include <QMouseEvent>
#include <QToolTip>
#include <QVBoxLayout>

namespace pabellon {

ChartPanel::ChartPanel(Look look) {
    setLook(this, look);
    setStyleSheet(QString("pabellon--ChartPanel:focus { border-color: %1; }").arg(theme().accent.name()));
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(150, look == Look::card ? 110 : 60);
    (new QVBoxLayout(this))->setContentsMargins(look == Look::card ? QMargins(4, 3, 4, 3) : QMargins());
}

void ChartPanel::showChart(const Chart& chart) {
    if (plot_ && chart == chart_)
        return;
    chart_ = chart;
    if (plot_)
        delete plot_->view();
    plot_.emplace(chart, theme());
    plot_->view()->setAttribute(Qt::WA_TransparentForMouseEvents);
    layout()->addWidget(plot_->view());
    plot_->view()->show();
    setAccessibleName(chart.title);
    setFocusPolicy(choosable().empty() ? Qt::NoFocus : Qt::StrongFocus);
    setChosen(chosen_);
}

std::vector<const ChartPoint*> ChartPanel::choosable() const {
    std::vector<const ChartPoint*> points;
    for (const ChartSeries& series : chart_.series)
        for (const ChartPoint& point : series.points)
            if (point.id >= 0 && series.style != ChartSeries::Style::dashed)
                points.push_back(&point);
    return points;
}

void ChartPanel::setChosen(int id) {
    chosen_ = id;
    const std::vector<const ChartPoint*> points = choosable();
    const auto point = std::ranges::find(points, id, &ChartPoint::id);
    if (plot_)
        plot_->highlight(point == points.end() ? nullptr : *point);
    setAccessibleDescription(point == points.end() ? QString() : (*point)->tip);
}

QPoint ChartPanel::positionOf(const ChartPoint& point) const {
    return plot_->view()->mapToParent(plot_->positionOf(point).toPoint());
}

const ChartPoint* ChartPanel::pointNear(const QPoint& position) const {
    const ChartPoint* nearest = nullptr;
    int reach = 24;
    for (const ChartSeries& series : chart_.series) {
        for (const ChartPoint& point : series.points) {
            const QPoint away = positionOf(point) - position;
            const int distance = series.style == ChartSeries::Style::bars ? std::abs(away.y()) : away.manhattanLength();
            if (distance < reach && !point.tip.isEmpty()) {
                reach = distance;
                nearest = &point;
            }
        }
    }
    return nearest;
}

bool ChartPanel::event(QEvent* event) {
    // Tips follow the mouse at once, so the delayed one must not take them away.
    return event->type() == QEvent::ToolTip || QFrame::event(event);
}

void ChartPanel::mouseMoveEvent(QMouseEvent* event) {
    const ChartPoint* point = pointNear(event->pos());
    setCursor(point && point->id >= 0 ? Qt::PointingHandCursor : Qt::ArrowCursor);
    QToolTip::showText(event->globalPosition().toPoint(), point ? plainToolTip(point->tip) : QString(), this);
}

void ChartPanel::mousePressEvent(QMouseEvent* event) {
    if (const ChartPoint* point = pointNear(event->pos()); point && point->id >= 0 && event->button() == Qt::LeftButton)
        Q_EMIT pointChosen(point->id);
}

void ChartPanel::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const int step = key == Qt::Key_Right || key == Qt::Key_Down ? 1
                     : key == Qt::Key_Left || key == Qt::Key_Up  ? -1
                                                                 : 0;
    const std::vector<const ChartPoint*> points = choosable();
    if (step == 0 || points.empty()) {
        QFrame::keyPressEvent(event);
        return;
    }
    const int count = countOf(points);
    const auto at = static_cast<int>(std::ranges::find(points, chosen_, &ChartPoint::id) - points.begin());
    Q_EMIT pointChosen(points[at == count ? 0 : (at + step + count) % count]->id);
}

} // namespace pabellon
