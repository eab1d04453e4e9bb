#pragma once

#include "ui/charts/chart_plot.h"

#include <QFrame>

namespace pabellon {

/// A chart on screen. Hovering explains a point; a click, or the arrow keys, choose one.
class ChartPanel : public QFrame {
    Q_OBJECT

public:
    explicit ChartPanel(Look look = Look::card);

    void showChart(const Chart& chart);
    const Chart& chart() const { return chart_; }
    /// Marks the point with this id, if there is one.
    void setChosen(int id);
    QPoint positionOf(const ChartPoint& point) const;

Q_SIGNALS:
    void pointChosen(int id);

protected:
    bool event(QEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    const ChartPoint* pointNear(const QPoint& position) const;
    std::vector<const ChartPoint*> choosable() const;

    Chart chart_;
    std::optional<ChartPlot> plot_;
    int chosen_ = -1;
};

} // namespace pabellon
