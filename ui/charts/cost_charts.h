#pragma once

#include "engine/model/figures.h"

#include <QWidget>

class QAreaSeries;
class QBarSet;
class QChartView;
class QGraphicsSimpleTextItem;
class QLineSeries;
class QScatterSeries;
class QValueAxis;

namespace pabellon {

/// A chart of costs under its title.
class CostChart : public QWidget {
    Q_OBJECT

protected:
    CostChart(const QString& title, const QString& explanation);

    /// Text to be placed on the chart.
    QGraphicsSimpleTextItem* addNote(const QColor& colour);
    /// The colour of what is drawn from the figures, faded while they are provisional.
    static QColor inkOf(const QColor& colour, bool provisional);

    QChartView* view_;
};

/// The mean of each part of the cost, with a line of one SD either way.
class CostPartsChart : public CostChart {
    Q_OBJECT

public:
    CostPartsChart();
    void showFigures(const Simulation& simulation, const Settings& settings, bool provisional);

private:
    void placeNotes();

    QBarSet* means_;
    QValueAxis* costAxis_;
    std::array<QLineSeries*, costPartCount> spreads_{};
    std::array<QGraphicsSimpleTextItem*, costPartCount> notes_{};
};

/// How many simulated days end at each cost.
class CostSpreadChart : public CostChart {
    Q_OBJECT

public:
    CostSpreadChart();
    void showFigures(const Simulation& simulation, const Settings& settings, bool provisional);

private:
    void placeNotes();

    QValueAxis* costAxis_;
    QLineSeries* outline_;
    QAreaSeries* area_;
    /// The mean and the 90th percentile.
    std::array<QLineSeries*, 2> marks_{};
    std::array<QGraphicsSimpleTextItem*, 2> notes_{};
};

/// Mean against SD, for the present table and earlier ones.
class TablesChart : public CostChart {
    Q_OBJECT

public:
    struct Point {
        Spread cost;
        QString description;
    };

    TablesChart();
    void showFigures(std::vector<Point> earlier, const Simulation& now, const Settings& settings, bool provisional);

Q_SIGNALS:
    /// The user clicked the earlier table with this cost.
    void chosen(const pabellon::Spread& cost);

private:
    const Point* pointAt(const QPointF& position) const;

    std::vector<Point> points_;
    QValueAxis* sdAxis_;
    QValueAxis* meanAxis_;
    QScatterSeries* earlier_;
    QScatterSeries* now_;
};

} // namespace pabellon
