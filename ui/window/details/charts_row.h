#pragma once

#include "engine/reports/studies/chart.h"
#include "ui/document/planner.h"

#include <QWidget>

namespace pabellon {

class ChartPanel;

/// The three charts, kept up with the document.
class ChartsRow : public QWidget {
    Q_OBJECT

public:
    ChartsRow(Document& document, Planner& planner);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    ChartPanel* addChart(const QString& title, const QString& explanation);
    Chart tablesChart();

    Document& document_;
    Planner& planner_;
    ChartPanel* parts_;
    ChartPanel* spread_;
    ChartPanel* tables_;
    /// By the ids of the dots.
    std::vector<Planner::Tried> offered_;
    Deferred refresh_;
};

} // namespace pabellon
