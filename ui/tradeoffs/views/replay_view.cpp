#include "ui/tradeoffs/views/replay_view.h"

#include "engine/reports/studies/table_reports.h"
#include "ui/gantt/gantt_view.h"
#include "ui/tradeoffs/widgets/table_panel.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace pabellon {

ReplayView::ReplayView(Studies& studies)
    : OneTableView(studies, tr("What would the day really look like?")), kindOfDay_(new QComboBox), gantt_(newGantt()),
      ganttCard_(new TitledCard(gantt_)), events_(new TablePanel(TablePanel::Stretch::last)) {
    kindOfDay_->setObjectName("kindOfDay");
    kindOfDay_->addItem(tr("A typical day"), 0.5);
    kindOfDay_->addItem(tr("A bad day (1 in 10 is worse)"), 0.9);
    kindOfDay_->addItem(tr("A very bad day (1 in 100 is worse)"), 0.99);
    addControl(tr("Day"), kindOfDay_);
    auto* another = new QPushButton(tr("Another like it"));
    controls()->addWidget(another);
    controls()->addStretch();

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(ganttCard_);
    splitter->addWidget(events_);
    splitter->setSizes({1360, 640});
    auto* body = new QVBoxLayout;
    body->addWidget(splitter);
    setBody(body);

    connect(kindOfDay_, &QComboBox::currentIndexChanged, this, [this] {
        another_ = 0;
        redrawSoon();
    });
    connect(another, &QPushButton::clicked, this, [this] {
        ++another_;
        redrawSoon();
    });
}

GanttOptions ReplayView::replaying(const Day& day, const Evaluation& evaluation) const {
    GanttOptions options = roomsOnly();
    if (booksEverything(day.settings.model))
        options.sections.insert(GanttSection::beds);
    options.replay = replay(day, evaluation.table,
                            scenarioAtQuantile(evaluation.simulation, kindOfDay_->currentData().toDouble(), another_));
    return options;
}

Printout ReplayView::printoutFor(const Day& day, const Evaluation& evaluation) const {
    const GanttOptions options = replaying(day, evaluation);
    Printout printout = printoutOf(replayReport(day, evaluation, *options.replay, units()));
    printout.gantts = {{kindOfDay_->currentText(), ganttScene(day, evaluation, options)}};
    return printout;
}

QString ReplayView::drawTable(const Day& day, const Evaluation& evaluation) {
    const GanttOptions options = replaying(day, evaluation);
    const StudyReport report = replayReport(day, evaluation, *options.replay, units());
    ganttCard_->setTitle(kindOfDay_->currentText());
    gantt_->showTable(day, evaluation, options);
    events_->showTable(report.tables.front());
    return report.summary;
}

} // namespace pabellon
