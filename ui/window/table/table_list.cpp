#include "ui/window/table/table_list.h"

#include "engine/io/wording.h"
#include "ui/common/plain_text.h"
#include "ui/gantt/gantt_words.h"

#include <QHeaderView>
#include <QScopedValueRollback>

namespace pabellon {

void TableListModel::showTable(const Document& document) {
    std::vector<Row> rows;
    const auto rowOf = [&document](const Case& item) {
        Row row{item.id};
        row.cells[room] = tr("Postponed");
        row.cells[title] = GanttWords::title(item);
        row.cells[patient] = document.hidesNames() ? QString() : toQt(item.patient);
        row.cells[surgeon] = toQt(item.surgeon);
        return row;
    };
    if (const Evaluation* evaluation = document.evaluation()) {
        const Day& day = document.day();
        for (const GanttCase& shown : ganttScene(day, *evaluation, {.sections = {}}).cases) {
            auto& cells = rows.emplace_back(rowOf(shown.item)).cells;
            const Pin& pin = shown.item.pin;
            cells[room] = toQt(shown.booking.room);
            cells[start] = clockText(day.clock(shown.booking.start));
            cells[end] = clockText(day.clock(shown.booking.start + shown.item.length()));
            cells[bed] = toQt(shown.booking.bed);
            cells[onTime] = shown.figures ? percentText(shown.figures->onTimeChance) : QString();
            cells[pinned] = !pin.any()   ? QString()
                            : !pin.start ? tr("Room")
                            : !pin.room  ? tr("Time")
                                         : tr("Room and time");
            cells[conflicts] = worded(shown.conflicts).join(' ');
        }
        for (const std::string& id : evaluation->table.postponed)
            rows.push_back(rowOf(day.cases[indexOf(day.cases, id)]));
    }
    // A reset would lose the reader's place.
    if (rows.size() == rows_.size() && !rows.empty()) {
        rows_ = std::move(rows);
        Q_EMIT dataChanged(index(0, 0), index(rowCount() - 1, columns - 1));
        return;
    }
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

int TableListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int TableListModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : columns;
}

QVariant TableListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid())
        return {};
    const QString& text = rows_[index.row()].cells[index.column()];
    if (role == Qt::DisplayRole)
        return text;
    if (role == Qt::ToolTipRole)
        return plainToolTip(text);
    if (role == Qt::ForegroundRole && index.column() == conflicts)
        return theme().danger;
    return {};
}

QVariant TableListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return QAbstractTableModel::headerData(section, orientation, role);
    const QStringList names{tr("Room"),    tr("Start"), tr("End"),     tr("Case"),   tr("Patient"),
                            tr("Surgeon"), tr("Bed"),   tr("On time"), tr("Pinned"), tr("Conflicts")};
    return names.value(section);
}

TableList::TableList(Document& document)
    : document_(document), model_(new TableListModel(this)), refresh_([this] { refresh(); }) {
    setObjectName("tableList");
    setAccessibleName(tr("The table, as a list"));
    setModel(model_);
    setFrameShape(QFrame::NoFrame);
    setSelectionBehavior(SelectRows);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setStretchLastSection(true);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setMaximumSectionSize(30 * fontInfo().pixelSize());
    refresh_.follow(&document_, &Document::evaluationChanged, &Document::hidesNamesChanged);
    connect(&document_, &Document::selectionChanged, this, &TableList::showSelection);
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (following_)
            return;
        const QScopedValueRollback following(following_, true);
        std::vector<std::string> ids;
        for (const QModelIndex& index : selectionModel()->selectedRows())
            ids.push_back(model_->caseAt(index.row()));
        document_.select(ids);
    });
}

void TableList::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void TableList::refresh() {
    if (!isVisible())
        return;
    model_->showTable(document_);
    for (int column = 0; column < TableListModel::conflicts; ++column)
        resizeColumnToContents(column);
    showSelection();
}

void TableList::showSelection() {
    if (following_ || !isVisible())
        return;
    const QScopedValueRollback following(following_, true);
    const std::set<std::string> ids(document_.selection().begin(), document_.selection().end());
    QItemSelection rows;
    for (int row = 0; row < model_->rowCount(); ++row)
        if (ids.contains(model_->caseAt(row)))
            rows.select(model_->index(row, 0), model_->index(row, TableListModel::columns - 1));
    selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
    if (!rows.isEmpty() && !rows.contains(currentIndex()))
        selectionModel()->setCurrentIndex(rows.front().topLeft(), QItemSelectionModel::NoUpdate);
}

} // namespace pabellon
