#include "ui/window/table/table_page.h"

#include "engine/desk/table_edits.h"
#include "ui/common/plain_text.h"
#include "ui/common/preferences.h"
#include "ui/gantt/gantt_editor.h"
#include "ui/window/details/details_panel.h"
#include "ui/window/risk/risk_panel.h"
#include "ui/window/table/case_actions.h"
#include "ui/window/table/headline.h"
#include "ui/window/table/notice_bar.h"
#include "ui/window/table/postponed_tray.h"
#include "ui/window/table/table_list.h"

#include <QBoxLayout>
#include <QListWidget>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>

namespace pabellon {
namespace {

constexpr int cardGap = 6;

} // namespace

TablePage::TablePage(Document& document, Planner& planner)
    : document_(document), planner_(planner), caseActions_(new CaseActions(document, planner, this)),
      headline_(new Headline(document, planner)), gantt_(new GanttEditor(document)), list_(new TableList(document)),
      welcome_(newWelcome()), views_(new QStackedWidget), notices_(new NoticeBar(document, planner)),
      tray_(new PostponedTray(document, planner, *gantt_)), details_(new DetailsPanel(document, planner)),
      splitter_(new QSplitter(Qt::Vertical)), refresh_([this] { refresh(); }) {
    setObjectName("tablePage");
    gantt_->setObjectName("gantt");
    splitter_->setHandleWidth(cardGap);
    splitter_->addWidget(newTableCard());
    splitter_->addWidget(details_);
    splitter_->setCollapsible(0, false);
    splitter_->setStretchFactor(0, 1);
    splitter_->restoreState(preferences::tableSplit.get());

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(cardGap, cardGap, cardGap, cardGap);
    layout->setSpacing(cardGap);
    layout->addWidget(new RiskPanel(document, planner));
    auto* right = new QVBoxLayout;
    layout->addLayout(right, 1);
    right->addWidget(headline_);
    right->addWidget(splitter_, 1);

    for (const GanttSection section : GanttOptions().sections)
        gantt_->setCollapsed(section, (preferences::collapsedSections.get() & 1 << static_cast<int>(section)) != 0);
    gantt_->setSelection(document_.selection());
    connectParts();
}

QWidget* TablePage::newWelcome() {
    auto* welcome = new QWidget;
    welcome->setObjectName("welcome");
    QLabel* title = plainLabel(tr("This day has no cases yet"));
    title->setObjectName("dayName");
    auto* buttons = new QHBoxLayout;
    buttons->addStretch();
    const auto addButton = [&](const QString& text, void (TablePage::*signal)()) {
        auto* button = new QPushButton(text);
        buttons->addWidget(button);
        connect(button, &QPushButton::clicked, this, signal, Qt::QueuedConnection);
        return button;
    };
    setLook(addButton(tr("Import a list…"), &TablePage::importRequested), Look::primary);
    addButton(tr("Type the cases"), &TablePage::casesRequested);
    addButton(tr("See the example"), &TablePage::exampleRequested);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(welcome);
    layout->setSpacing(10);
    layout->addStretch();
    layout->addWidget(title, 0, Qt::AlignHCenter);
    layout->addWidget(plainLabel(tr("You can also drop an Excel or CSV list on this window."), Look::muted), 0,
                      Qt::AlignHCenter);
    layout->addLayout(buttons);
    layout->addStretch();
    return welcome;
}

QWidget* TablePage::newTableCard() {
    auto* card = new QFrame;
    setLook(card, Look::card);
    for (QWidget* view : std::initializer_list<QWidget*>{gantt_, list_, welcome_})
        views_->addWidget(view);
    auto* layout = new QVBoxLayout(card);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(views_, 1);
    layout->addWidget(notices_);
    layout->addWidget(tray_);
    return card;
}

void TablePage::connectParts() {
    using Topic = DetailsPanel::Topic;
    refresh_.follow(&document_, &Document::evaluationChanged, &Document::hidesNamesChanged);
    refresh_.follow(&planner_, &Planner::changed);
    connect(&document_, &Document::wasReset, gantt_, &GanttView::clear);
    for (QWidget* view : std::initializer_list<QWidget*>{gantt_, list_, tray_->list()})
        caseActions_->serve(view);

    connect(gantt_, &GanttEditor::dragStarting, &planner_, &Planner::cancel);
    connect(
        gantt_, &GanttEditor::moveRequested, this,
        [this](const std::string& id, const std::string& room, Minutes start) { caseActions_->move(id, room, start); });
    connect(gantt_, &GanttEditor::postponeRequested, this,
            [this](const std::string& id) { caseActions_->postpone({id}); });
    connect(gantt_, &GanttEditor::refused, notices_, &NoticeBar::showRefusal);
    connect(gantt_, &GanttView::caseActivated, caseActions_, &CaseActions::editRequested);
    connect(list_, &TableList::activated, caseActions_, &CaseActions::editRequested);
    connect(gantt_, &GanttView::casesSelected, this, [this](const std::vector<std::string>& ids) {
        details_->showTopic(ids.empty() ? Topic::costs : Topic::why);
    });
    connect(gantt_, &GanttView::collapsedChanged, this, [this] {
        int bits = 0;
        for (const GanttSection section : GanttOptions().sections)
            bits |= gantt_->isCollapsed(section) ? 1 << static_cast<int>(section) : 0;
        preferences::collapsedSections.set(bits);
    });
    connect(splitter_, &QSplitter::splitterMoved, this,
            [this] { preferences::tableSplit.set(splitter_->saveState()); });

    connect(caseActions_, &CaseActions::refused, notices_, &NoticeBar::showRefusal);
    connect(caseActions_, &CaseActions::whyRequested, this, [this] { details_->showTopic(Topic::why, true); });
    connect(caseActions_, &CaseActions::moved, this, [this] {
        refresh();
        if (!document_.selection().empty())
            gantt_->reveal(document_.selection().front());
        if (document_.evaluation() && !document_.evaluation()->violations.empty() && !planner_.isRunning())
            details_->showTopic(Topic::conflicts);
    });
    connect(tray_, &PostponedTray::caseClicked, this, [this] { details_->showTopic(Topic::why); });
    connect(notices_, &NoticeBar::faultRequested, this, &TablePage::faultRequested);
    connect(notices_, &NoticeBar::conflictsRequested, this, [this] { details_->showTopic(Topic::conflicts, true); });
    connect(notices_, &NoticeBar::whyRequested, this, [this] {
        document_.select({});
        details_->showTopic(Topic::why, true);
    });
    connect(details_, &DetailsPanel::revealRequested, this, [this](const std::string& id, GanttSection section) {
        gantt_->setCollapsed(section, false);
        gantt_->reveal(id, section);
    });
}

void TablePage::showEvent(QShowEvent* /*event*/) {
    refresh();
    if (document_.selection().size() == 1)
        gantt_->reveal(document_.selection().front());
}

void TablePage::refresh() {
    refresh_.cancel();
    if (!isVisible())
        return;
    const bool empty = document_.day().cases.empty();
    views_->setCurrentWidget(empty ? welcome_ : preferences::tableAsList.get() ? static_cast<QWidget*>(list_) : gantt_);
    for (QWidget* part : std::initializer_list<QWidget*>{headline_, tray_, details_})
        part->setVisible(!empty);
    showGantt();
}

void TablePage::focusTable() {
    views_->currentWidget()->setFocus();
}

void TablePage::showGantt() {
    gantt_->setProvisional(document_.isProvisional() || planner_.isRunning());
    if (!document_.isValid()) {
        gantt_->clear();
        return;
    }
    const Evaluation* evaluation = document_.evaluation();
    if (planner_.isAboutToReplaceTable() && !gantt_->scene().rows.empty())
        return;
    GanttOptions options{.colourBy = static_cast<ColourBy>(std::clamp(preferences::colourBy.get(), 0, 2)),
                         .hideNames = document_.hidesNames()};
    if (const Table* earlier = document_.earlierTable(); earlier && evaluation && !document_.isApproved())
        for (const TableChange& change : changesBetween(document_.day(), *earlier, evaluation->table))
            options.marked.insert(change.caseId);
    const Evaluation nothing;
    gantt_->showTable(document_.day(), evaluation ? *evaluation : nothing, options);
}

} // namespace pabellon
