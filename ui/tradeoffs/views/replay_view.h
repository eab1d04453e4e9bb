#pragma once

#include "ui/tradeoffs/views/one_table_view.h"

class QComboBox;

namespace pabellon {

class TablePanel;
class TitledCard;

/// One simulated day, drawn against the plan.
class ReplayView : public OneTableView {
    Q_OBJECT

public:
    explicit ReplayView(Studies& studies);

protected:
    Printout printoutFor(const Day& day, const Evaluation& evaluation) const override;
    QString drawTable(const Day& day, const Evaluation& evaluation) override;

private:
    GanttOptions replaying(const Day& day, const Evaluation& evaluation) const;

    QComboBox* kindOfDay_;
    GanttView* gantt_;
    TitledCard* ganttCard_;
    TablePanel* events_;
    int another_ = 0;
};

} // namespace pabellon
