#pragma once

#include "ui/tradeoffs/views/one_table_view.h"

namespace pabellon {

class TablePanel;

/// The figures that managers are judged on, by room and in all.
class FiguresView : public OneTableView {
    Q_OBJECT

public:
    explicit FiguresView(Studies& studies);

protected:
    Printout printoutFor(const Day& day, const Evaluation& evaluation) const override;
    QString drawTable(const Day& day, const Evaluation& evaluation) override;

private:
    void addPriceControls();

    TablePanel* byRoom_;
    TablePanel* whole_;
    ChartPanel* chart_;
};

} // namespace pabellon
