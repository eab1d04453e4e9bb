#pragma once

#include "ui/document/planner.h"

#include <QWidget>

namespace pabellon {

class CostPartsChart;
class CostSpreadChart;
class TablesChart;

/// The three charts, kept up with the document.
class ChartsRow : public QWidget {
    Q_OBJECT

public:
    ChartsRow(Document& document, Planner& planner);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void goBackTo(const Spread& cost);

    Document& document_;
    Planner& planner_;
    CostPartsChart* parts_;
    CostSpreadChart* spread_;
    TablesChart* tables_;
    Deferred refresh_;
};

} // namespace pabellon
