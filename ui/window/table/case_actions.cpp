#include "ui/window/table/case_actions.h"

#include "engine/desk/table_edits.h"
#include "engine/io/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/preferences.h"
#include "ui/window/table/move_dialog.h"

#include <QMenu>

#include <cmath>

namespace pabellon {
namespace {

std::vector<std::string> idsOfCases(const std::vector<const Case*>& items) {
    std::vector<std::string> ids(items.size());
    std::ranges::transform(items, ids.begin(), &Case::id);
    return ids;
}

/// The start that takes a case just past its neighbour in a back-to-back list.
std::optional<Minutes> startPastNeighbour(const Day& day, const Table& table, const Booking& booking, int direction) {
    const auto position = &booking - table.bookings.data() + direction;
    if (position < 0 || position >= std::ssize(table.bookings) || table.bookings[position].room != booking.room)
        return std::nullopt;
    const auto halfOf = [&day](const Booking& one) { return day.cases[indexOf(day.cases, one.caseId)].length() / 2; };
    const Booking& neighbour = table.bookings[position];
    return neighbour.start + halfOf(neighbour) - halfOf(booking) + direction * 1e-3;
}

} // namespace

CaseActions::CaseActions(Document& document, Planner& planner, QWidget* parent)
    : QObject(parent), document_(document), planner_(planner), window_(parent) {
    why_ = add("why", tr("&Why?"), Qt::Key_W, [this] { Q_EMIT whyRequested(); });
    edit_ = add("editCase", tr("&Edit the case"), Qt::Key_F2, [this] { Q_EMIT editRequested(); });
    moveTo_ = add("moveTo", tr("&Move to…"), Qt::Key_M, [this] { askWhere(); });
    shifts_ = {add("earlier", tr("Earlier"), Qt::SHIFT | Qt::Key_Left, [this] { shiftTime(-1); }),
               add("later", tr("Later"), Qt::SHIFT | Qt::Key_Right, [this] { shiftTime(1); }),
               add("roomAbove", tr("To the room above"), Qt::SHIFT | Qt::Key_Up, [this] { shiftRoom(-1); }),
               add("roomBelow", tr("To the room below"), Qt::SHIFT | Qt::Key_Down, [this] { shiftRoom(1); })};
    pinRoom_ = add("pinRoom", tr("Pin the &room"), QKeySequence(tr("R", "key that pins the room")),
                   [this] { pin(true, pinRoom_->isChecked()); });
    pinTime_ = add("pinTime", tr("Pin the &time"), QKeySequence(tr("T", "key that pins the time")),
                   [this] { pin(false, pinTime_->isChecked()); });
    pinRoom_->setCheckable(true);
    pinTime_->setCheckable(true);
    postpone_ = add("postpone", tr("&Postpone"), Qt::Key_Delete, [this] { postpone(idsOfCases(selected(true))); });
    keep_ = add("keep", tr("&Keep on this day"), Qt::Key_Insert, [this] { keep(); });
    unpinAll_ = add("unpinAll", tr("&Unpin all cases"), {}, [this] {
        document_.edit(tr("Unpin all cases"), [](Day& day) {
            for (Case& item : day.cases) {
                item.pin = {};
                releasePostponed(item);
            }
        });
    });
    connect(&document_, &Document::selectionChanged, this, &CaseActions::refresh);
    connect(&document_, &Document::dayChanged, this, &CaseActions::refresh);
    refresh();
}

QAction* CaseActions::add(const QString& name, const QString& text, const QKeySequence& key,
                          const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(key);
    action->setShortcutContext(Qt::WidgetShortcut);
    action->setShortcutVisibleInContextMenu(true);
    connect(action, &QAction::triggered, this, run);
    return action;
}

void CaseActions::serve(QWidget* view) {
    view->addActions(findChildren<QAction*>());
    view->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(view, &QWidget::customContextMenuRequested, this, [this, view] {
        auto* menu = new QMenu(view);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        fill(menu);
        menu->popup(view->underMouse() ? QCursor::pos() : view->mapToGlobal(view->rect().center()));
    });
}

void CaseActions::fill(QMenu* menu) const {
    menu->addActions({why_, edit_});
    menu->addSeparator();
    menu->addAction(moveTo_);
    menu->addActions(shifts_);
    menu->addSeparator();
    menu->addActions({pinRoom_, pinTime_, unpinAll_});
    menu->addSeparator();
    menu->addActions({postpone_, keep_});
}

std::vector<const Case*> CaseActions::selected(bool booked) const {
    std::vector<const Case*> items;
    if (const Evaluation* evaluation = document_.evaluation())
        for (const std::string& id : document_.selection())
            if (const int index = indexOf(document_.day().cases, id);
                index >= 0 && (evaluation->table.find(id) != nullptr) == booked)
                items.push_back(&document_.day().cases[index]);
    return items;
}

QString CaseActions::casesText(const std::vector<const Case*>& items) const {
    return items.size() == 1 ? tr("case %1").arg(toQt(items.front()->id)) : tr("%1 cases").arg(items.size());
}

void CaseActions::refresh() {
    const std::vector<const Case*> booked = selected(true);
    const bool open = document_.evaluation() && !document_.isApproved();
    const bool one = document_.selection().size() == 1;
    const auto allPinned = [&booked](const auto& pinned) {
        return !booked.empty() && std::ranges::all_of(booked, pinned);
    };
    why_->setEnabled(document_.evaluation());
    edit_->setEnabled(one);
    moveTo_->setEnabled(open && one);
    for (QAction* shift : shifts_)
        shift->setEnabled(open && one && !booked.empty());
    pinRoom_->setEnabled(open && !booked.empty());
    pinRoom_->setChecked(allPinned([](const Case* item) { return item->pin.room.has_value(); }));
    pinTime_->setChecked(allPinned([](const Case* item) { return item->pin.start.has_value(); }));
    pinTime_->setEnabled(pinRoom_->isEnabled() &&
                         (pinTime_->isChecked() || booksEverything(document_.day().settings.model)));
    postpone_->setEnabled(open && !booked.empty());
    keep_->setEnabled(open && !selected(false).empty());
    unpinAll_->setEnabled(!document_.isApproved() && std::ranges::any_of(document_.day().cases, [](const Case& item) {
        return item.pin.any() || isPostponedByHand(item);
    }));
}

void CaseActions::changeByHand(const QString& name, const Document::Change& change, const QString& mergeKey) {
    if (!document_.evaluation() || document_.isApproved())
        return;
    planner_.cancel();
    const auto settled = [&change](Day& day) {
        change(day);
        // A start past the limits makes the day invalid, and the window then says so.
        if (validate(day).empty())
            settleBedsAndUnits(day);
    };
    if (preferences::optimiseAfterMoves.get())
        planner_.editAndFollow(name, settled, mergeKey);
    else
        document_.edit(name, settled, mergeKey);
    Q_EMIT moved();
}

void CaseActions::move(const std::string& caseId, const std::string& room, Minutes start, const QString& mergeKey) {
    const Day& day = document_.day();
    if (indexOf(day.cases, caseId) < 0 || indexOf(day.rooms, room) < 0)
        return;
    const QString name = booksEverything(day.settings.model)
                             ? tr("Move case %1 to %2 at %3").arg(toQt(caseId), toQt(room), clockText(day.clock(start)))
                             : tr("Move case %1 in %2").arg(toQt(caseId), toQt(room));
    changeByHand(
        name, [&](Day& changed) { placeCase(changed, caseId, room, start); }, mergeKey);
}

void CaseActions::postpone(const std::vector<std::string>& caseIds) {
    const Day& day = document_.day();
    std::vector<const Case*> items;
    for (const Case& item : day.cases)
        if (std::ranges::find(caseIds, item.id) != caseIds.end())
            items.push_back(&item);
    if (const auto needed =
            std::ranges::find_if(items, [](const Case* item) { return item->priority || item->mustDo; });
        needed != items.end()) {
        Q_EMIT refused(tr("Case %1 must be done on this day. To postpone it, first change that under Cases.")
                           .arg(toQt((*needed)->id)));
    } else if (day.settings.model == Model::makespan) {
        Q_EMIT refused(tr("This model postpones nobody. Choose another model first."));
    } else if (!day.settings.allowPostponing) {
        Q_EMIT refused(tr("Postponing is off. Tick “Allow postponing” first."));
    } else {
        changeByHand(tr("Postpone %1").arg(casesText(items)), [ids = idsOfCases(items)](Day& changed) {
            for (const std::string& id : ids)
                postponeCase(changed, id);
        });
    }
}

void CaseActions::askWhere() {
    planner_.cancel();
    const std::string id = document_.selection().front();
    MoveDialog dialog(document_.day(), id, window_);
    if (dialog.exec() == QDialog::Accepted)
        move(id, dialog.room(), dialog.start());
}

void CaseActions::shiftTime(int direction) {
    const Day& day = document_.day();
    const Table& table = document_.evaluation()->table;
    const Booking& booking = *table.find(document_.selection().front());
    const Minutes step = std::max(1.0, day.settings.slot);
    const std::optional<Minutes> start = booksEverything(day.settings.model)
                                             ? std::max(day.rooms[indexOf(day.rooms, booking.room)].opens,
                                                        (std::round(booking.start / step) + direction) * step)
                                             : startPastNeighbour(day, table, booking, direction);
    if (start)
        move(std::string(booking.caseId), std::string(booking.room), *start, "shift " + toQt(booking.caseId));
}

void CaseActions::shiftRoom(int direction) {
    const Day& day = document_.day();
    const Case& item = *selected(true).front();
    const Booking& booking = *document_.evaluation()->table.find(item.id);
    for (int room = indexOf(day.rooms, booking.room) + direction; room >= 0 && room < std::ssize(day.rooms);
         room += direction)
        if (mayUseRoom(item, day.rooms[room].id))
            return move(std::string(item.id), std::string(day.rooms[room].id), booking.start, "shift " + toQt(item.id));
    Q_EMIT refused(tr("Case %1 has no other room that way.").arg(toQt(item.id)));
}

void CaseActions::pin(bool room, bool pinned) {
    const std::vector<const Case*> items = selected(true);
    const QString name = room ? (pinned ? tr("Pin the room of %1") : tr("Unpin the room of %1"))
                              : (pinned ? tr("Pin the time of %1") : tr("Unpin the time of %1"));
    document_.edit(name.arg(casesText(items)), [room, pinned, ids = idsOfCases(items)](Day& day) {
        for (const std::string& id : ids) {
            const Booking& booking = *day.table->find(id);
            Pin& pin = day.cases[indexOf(day.cases, id)].pin;
            if (room)
                pin.room = pinned ? std::optional(booking.room) : std::nullopt;
            else
                pin.start = pinned ? std::optional(booking.start) : std::nullopt;
        }
    });
}

void CaseActions::keep() {
    const std::vector<const Case*> items = selected(false);
    planner_.editAndFollow(tr("Keep %1").arg(casesText(items)), [ids = idsOfCases(items)](Day& day) {
        for (const std::string& id : ids) {
            Case& item = day.cases[indexOf(day.cases, id)];
            releasePostponed(item);
            item.mustDo = true;
        }
    });
    // A case that was must-do already needs no edit, only the search.
    if (!planner_.isRunning())
        planner_.optimise();
}

} // namespace pabellon
