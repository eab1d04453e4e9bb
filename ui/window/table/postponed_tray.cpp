#include "ui/window/table/postponed_tray.h"

#include "engine/desk/table_edits.h"
#include "engine/io/wording.h"
#include "ui/common/plain_text.h"
#include "ui/gantt/gantt_editor.h"
#include "ui/gantt/gantt_words.h"

#include <QApplication>
#include <QBoxLayout>
#include <QListWidget>
#include <QMouseEvent>
#include <QPushButton>
#include <QScrollBar>

namespace pabellon {
namespace {

std::string caseOfChip(const QListWidgetItem* chip) {
    return chip->data(Qt::UserRole).toString().toStdString();
}

QString chipToolTip(const Case& item, const Table& table, bool hideNames) {
    QStringList lines{GanttWords::title(item), hideNames ? QString() : toQt(item.patient), toQt(item.surgeon)};
    lines.removeAll(QString());
    if (isPostponedByHand(item))
        lines << PostponedTray::tr("Postponed by you. Optimising leaves it here.");
    else if (std::ranges::find(table.postponed, item.id) == table.postponed.end())
        lines << PostponedTray::tr("Not booked yet. Optimise to find it a place.");
    lines << PostponedTray::tr("Click to ask why, or drag it to a room.");
    return plainToolTip(lines.join('\n'));
}

} // namespace

PostponedTray::PostponedTray(Document& document, Planner& planner, GanttEditor& gantt)
    : document_(document), planner_(planner), gantt_(gantt), title_(plainLabel({}, Look::heading)),
      hint_(plainLabel({}, Look::muted)), list_(new QListWidget), saving_(plainLabel()),
      keepEveryone_(new QPushButton(tr("Keep everyone"))), refresh_([this] { refresh(); }) {
    setObjectName("tray");
    list_->setObjectName("postponedList");
    list_->setAccessibleName(tr("Postponed cases"));
    list_->setFlow(QListView::LeftToRight);
    list_->setFrameShape(QFrame::NoFrame);
    list_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    list_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    list_->viewport()->installEventFilter(this);
    saving_->setObjectName("saving");
    keepEveryone_->setObjectName("keepEveryone");
    keepEveryone_->setToolTip(tr("Switches postponing off, and books every case."));
    setFixedHeight(keepEveryone_->sizeHint().height() + 9);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(10, 1, 6, 0);
    layout->addWidget(title_);
    layout->addWidget(hint_, 1);
    layout->addWidget(list_, 1);
    layout->addWidget(saving_);
    layout->addWidget(keepEveryone_);

    gantt_.setTray(this);
    connect(&gantt_, &GanttEditor::hoveringTray, this, [this](bool hovering) {
        setStyleSheet(hovering ? QString("#tray { background: %1; }").arg(theme().tint(theme().accent, 0.2).name())
                               : QString());
    });
    connect(keepEveryone_, &QPushButton::clicked, &planner_, &Planner::keepEveryone);
    connect(list_, &QListWidget::itemSelectionChanged, this, [this] {
        if (const auto chips = list_->selectedItems(); !chips.isEmpty()) {
            document_.select({caseOfChip(chips.front())});
            Q_EMIT caseClicked();
        }
    });
    connect(&document_, &Document::selectionChanged, this, &PostponedTray::showSelection);
    refresh_.follow(&document_, &Document::dayChanged, &Document::hidesNamesChanged);
    refresh_.follow(&planner_, &Planner::changed);
    refresh();
}

QString PostponedTray::savingText() const {
    const std::optional<double> saving = planner_.postponingSaving();
    if (!saving)
        return {};
    if (*saving <= 0)
        return tr("Keeping everyone costs no more.");
    return tr("Saves %1 (%2) against keeping everyone.")
        .arg(costText(*saving, document_.day().settings),
             percentText(*saving / planner_.result()->keepingEveryone->objective));
}

void PostponedTray::refresh() {
    const Day& day = document_.day();
    const std::vector<std::string> ids =
        document_.evaluation() ? document_.evaluation()->table.postponed : std::vector<std::string>();
    const int count = static_cast<int>(ids.size());
    {
        // Chips are reused, so that one that is being clicked or dragged stays where it is.
        const QSignalBlocker quiet(list_);
        while (list_->count() > count)
            delete list_->takeItem(count);
        for (int row = 0; row < count; ++row) {
            const Case& item = day.cases[indexOf(day.cases, ids[row])];
            QListWidgetItem* chip = row < list_->count() ? list_->item(row) : new QListWidgetItem(list_);
            chip->setText(
                fontMetrics().elidedText(GanttWords::title(item), Qt::ElideRight, 14 * fontInfo().pixelSize()));
            chip->setData(Qt::UserRole, toQt(item.id));
            chip->setToolTip(chipToolTip(item, *day.table, document_.hidesNames()));
        }
    }
    showSelection();
    title_->setText(count > 0 ? tr("Postponed (%1)").arg(count) : tr("Postponed"));
    hint_->setText(!document_.evaluation() ? QString()
                   : day.approved          ? tr("Nobody.")
                                           : tr("Nobody. To postpone a case, drag it here."));
    hint_->setVisible(count == 0);
    list_->setVisible(count > 0);
    saving_->setText(savingText());
    const Result* result = planner_.result();
    const bool foundImpossible =
        result && result->cannotKeepEveryone && !std::ranges::any_of(day.cases, isPostponedByHand);
    keepEveryone_->setVisible(count > 0 && !day.approved && day.settings.allowPostponing && !foundImpossible);
}

void PostponedTray::showSelection() {
    const QSignalBlocker quiet(list_);
    const std::vector<std::string>& selection = document_.selection();
    for (int row = 0; row < list_->count(); ++row)
        list_->item(row)->setSelected(std::ranges::find(selection, caseOfChip(list_->item(row))) != selection.end());
}

bool PostponedTray::eventFilter(QObject* /*watched*/, QEvent* event) {
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (event->type() == QEvent::MouseButtonPress && mouse->button() == Qt::LeftButton)
        press_ = mouse->pos();
    if (event->type() == QEvent::MouseMove) {
        if (press_ && (mouse->pos() - *press_).manhattanLength() >= QApplication::startDragDistance()) {
            if (const QListWidgetItem* chip = list_->itemAt(*std::exchange(press_, std::nullopt))) {
                const std::string id = caseOfChip(chip);
                const int index = indexOf(document_.day().cases, id);
                gantt_.beginDrag(id, index < 0 ? 0 : document_.day().cases[index].length() / 2);
                // Escape must reach the Gantt.
                gantt_.setFocus();
            }
        }
        gantt_.dragTo(mouse->globalPosition());
        return mouse->buttons().testFlag(Qt::LeftButton);
    }
    if (event->type() == QEvent::MouseButtonRelease) {
        press_.reset();
        gantt_.dragTo(mouse->globalPosition());
        gantt_.drop();
    }
    return false;
}

} // namespace pabellon
