#include "ui/tradeoffs/views/what_if_view.h"

#include "engine/reports/studies/what_if_report.h"
#include "ui/charts/chart_panel.h"
#include "ui/tradeoffs/widgets/table_panel.h"

#include <QHBoxLayout>

namespace pabellon {

WhatIfView::WhatIfView(Studies& studies)
    : StudyView(studies, tr("What would one more bed buy?"),
                tr("Optimises the day again with one more and one fewer room, bed and unit of each resource, with a "
                   "longer day, and without the emergency-access rule, and ranks the changes by what they save.")),
      chart_(newChart()), table_(new TablePanel(TablePanel::Stretch::last)) {
    addRunBar(StudyKind::whatIf, tr("Try the changes"));
    auto* row = new QHBoxLayout;
    row->addWidget(chart_, 12);
    row->addWidget(table_, 13);
    setBody(row);
}

StudyReport WhatIfView::report() const {
    return whatIfReport(studies_.whatIf(), units());
}

std::optional<QString> WhatIfView::draw() {
    const std::optional<Printout> shown = printout();
    if (!shown)
        return std::nullopt;
    chart_->showChart(shown->report.charts.front());
    table_->showTable(shown->report.tables.front());
    return report().summary;
}

std::optional<Printout> WhatIfView::printout() {
    const WhatIf& study = studies_.whatIf();
    if (study.answers.empty() && study.baseline.obstacles.empty())
        return std::nullopt;
    return printoutOf(report());
}

} // namespace pabellon
