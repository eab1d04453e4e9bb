#include "ui/window/table/repair_panel.h"

#include "engine/desk/table_edits.h"
#include "engine/io/wording.h"
#include "engine/model/problem.h"
#include "ui/common/plain_text.h"
#include "ui/gantt/gantt_words.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>

#include <cmath>

namespace pabellon {
namespace {

struct RepairChanges {
    /// Moved, postponed or newly booked, in the order of the list.
    std::vector<TableChange> notable;
    /// How many others shift by no more than the tolerance.
    int shifted = 0;
};

/// Against the table on screen, which is what the scheduler compares it with.
RepairChanges changesOf(const Day& day, const Repair& repair) {
    RepairChanges changes;
    for (const TableChange& change : changesBetween(day, *day.table, repair.evaluation.table)) {
        if (change.before && change.after && change.before->room == change.after->room &&
            std::abs(change.before->start - change.after->start) <= day.settings.moveTolerance + 1e-6)
            ++changes.shifted;
        else
            changes.notable.push_back(change);
    }
    return changes;
}

QString changeText(const Day& day, const TableChange& change) {
    if (!change.after)
        return RepairPanel::tr("%1 → postponed").arg(GanttWords::place(day, *change.before));
    if (!change.before)
        return RepairPanel::tr("Booked in %1").arg(GanttWords::place(day, *change.after));
    const bool sameRoom = change.before->room == change.after->room;
    QString after = sameRoom ? clockText(day.clock(change.after->start)) : GanttWords::place(day, *change.after);
    // A line breaks before the arrow, if anywhere.
    return GanttWords::place(day, *change.before) + " →\u00a0" + after.replace(' ', QChar::Nbsp);
}

} // namespace

RepairPanel::RepairPanel(Document& document, Planner& planner)
    : document_(document), planner_(planner), changes_(new QListWidget), cancel_(new QPushButton(tr("Cancel"))) {
    setObjectName("repairPanel");
    setLook(this, Look::card);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 10, 10, 10);
    layout->setSpacing(2);
    QLabel* title = plainLabel(tr("Choose a repair"));
    title->setObjectName("dayName");
    layout->addWidget(title);
    layout->addWidget(paragraphLabel(tr("Nothing changes until you take it."), Look::muted));
    for (std::size_t index = 0; index < choices_.size(); ++index) {
        Choice& choice = choices_[index] = {new QRadioButton, paragraphLabel()};
        QFont bold = font();
        bold.setWeight(QFont::DemiBold);
        choice.button->setFont(bold);
        choice.button->setObjectName("repairChoice" + QString::number(index));
        choice.button->setMinimumHeight(2 * fontInfo().pixelSize());
        choice.summary->setObjectName("repairSummary" + QString::number(index));
        choice.summary->setContentsMargins(20, 0, 0, 4);
        layout->addWidget(choice.button);
        layout->addWidget(choice.summary);
        connect(choice.button, &QRadioButton::clicked, this, [this, index] { planner_.previewRepair(index); });
    }
    changes_->setObjectName("repairChanges");
    changes_->setAccessibleName(tr("Who moves"));
    changes_->setWordWrap(true);
    changes_->setAlternatingRowColors(true);
    changes_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    changes_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    changes_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    layout->addWidget(changes_, 1);
    connect(changes_, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row < 0 || row >= countOf(changedCases_))
            return;
        const std::string id = changedCases_[row];
        document_.select({id});
        Q_EMIT revealRequested(id);
    });

    auto* take = new QPushButton(tr("Take this one"));
    take->setObjectName("takeRepair");
    cancel_->setObjectName("cancelRepair");
    setLook(take, Look::primary);
    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(6);
    buttons->addWidget(take, 1);
    buttons->addWidget(cancel_);
    layout->addSpacing(6);
    layout->addLayout(buttons);
    connect(take, &QPushButton::clicked, &planner_, &Planner::takeRepair);
    connect(cancel_, &QPushButton::clicked, &planner_, &Planner::cancel);
}

void RepairPanel::refresh() {
    const std::array names{tr("Fewest moves"), tr("Balanced"), tr("Cheapest")};
    const std::vector<Repair>& options = planner_.repairs()->options;
    for (std::size_t index = 0; index < choices_.size(); ++index) {
        const auto [button, summary] = choices_[index];
        button->setVisible(index < options.size());
        summary->setVisible(index < options.size());
        if (index >= options.size())
            continue;
        button->setText(names[static_cast<std::size_t>(options[index].kind)]);
        summary->setText(summaryOf(options[index]));
        button->setAccessibleDescription(summary->text());
        if (&options[index] == planner_.previewedRepair()) {
            button->setChecked(true);
            setFocusProxy(button);
        }
    }
    listChanges(*planner_.previewedRepair());
}

QString RepairPanel::summaryOf(const Repair& repair) const {
    const Day& day = document_.day();
    const RepairChanges changes = changesOf(day, repair);
    const auto count = [&changes](bool wasBooked, bool isBooked) {
        return static_cast<int>(std::ranges::count_if(changes.notable, [=](const TableChange& change) {
            return change.before.has_value() == wasBooked && change.after.has_value() == isBooked;
        }));
    };
    const int moved = count(true, true);
    QStringList parts{moved > 0 ? tr("%n case(s) move.", nullptr, moved) : tr("No case moves.")};
    if (const int added = count(false, true); added > 0)
        parts << tr("Books %n more.", nullptr, added);
    const auto leftOut = std::ranges::count_if(day.cases, [&repair](const Case& item) {
        return item.status == Status::planned && !repair.evaluation.table.find(item.id);
    });
    parts << (leftOut > 0 ? tr("Postpones %n.", nullptr, static_cast<int>(leftOut)) : tr("Keeps everyone."));
    const double saving = planner_.repairs()->presentCost - repair.cost;
    const QString amount = costText(std::abs(saving), day.settings);
    const double share = std::abs(saving) / std::max(1.0, planner_.repairs()->presentCost);
    const QString both = share < 0.01 ? amount : amount + " (" + percentText(share) + ')';
    parts << (std::abs(saving) < 0.5 ? tr("Costs the same.")
              : saving > 0           ? tr("Saves %1.").arg(both)
                                     : tr("Costs %1 more.").arg(both));
    return parts.join('\n');
}

void RepairPanel::listChanges(const Repair& repair) {
    const Day& day = document_.day();
    const RepairChanges changes = changesOf(day, repair);
    const QSignalBlocker quiet(changes_);
    changes_->clear();
    changedCases_.clear();
    for (const TableChange& change : changes.notable) {
        const Case& item = day.cases[indexOf(day.cases, change.caseId)];
        const QString patient = document_.hidesNames() ? QString() : toQt(item.patient);
        const QString who = patient.isEmpty() ? GanttWords::title(item) : (toQt(item.id) + ' ' + patient).simplified();
        const QString whose = item.surgeon.empty() ? who : who + " · " + toQt(item.surgeon);
        auto* row = new QListWidgetItem(
            fontMetrics().elidedText(whose, Qt::ElideRight, width() - 48) + '\n' + changeText(day, change), changes_);
        row->setToolTip(plainToolTip((GanttWords::title(item) + ' ' + patient + '\n' + toQt(item.surgeon)).trimmed()));
        if (!change.after)
            row->setForeground(theme().warning);
        changedCases_.push_back(item.id);
    }
    if (changes.shifted > 0)
        (new QListWidgetItem(tr("%n case(s) shift by %1 or less.", nullptr, changes.shifted)
                                 .arg(durationText(day.settings.moveTolerance)),
                             changes_))
            ->setFlags(Qt::NoItemFlags);
}

void RepairPanel::keyPressEvent(QKeyEvent* event) {
    const bool enter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (event->key() == Qt::Key_Escape || (enter && cancel_->hasFocus()))
        planner_.cancel();
    else if (enter)
        planner_.takeRepair();
    else
        QFrame::keyPressEvent(event);
}

} // namespace pabellon
