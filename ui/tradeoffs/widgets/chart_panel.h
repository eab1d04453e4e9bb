#pragma once

#include "ui/tradeoffs/output/study_plot.h"

#include <QFrame>

namespace pabellon {

/// A study's chart in a card. Hovering explains a point; a click, or the arrow keys, choose one.
class ChartPanel : public QFrame {
    Q_OBJECT

public:
    explicit ChartPanel(QWidget* parent = nullptr);

    void showChart(const StudyChart& chart);
    const StudyChart& chart() const { return chart_; }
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

    StudyChart chart_;
    std::optional<StudyPlot> plot_;
    int chosen_ = -1;
};

} // namespace pabellon
