#include "ui/tradeoffs/widgets/table_panel.h"

#include "engine/model/problem.h"
#include "ui/common/plain_text.h"

#include <QHeaderView>
#include <QTableWidget>
#include <QVBoxLayout>

namespace pabellon {
namespace {

bool holdsNumbers(const WordedTable& table, int column) {
    return std::ranges::any_of(table.rows, [column](const WordedRow& row) {
        return std::holds_alternative<double>(row[column].value) || std::holds_alternative<Share>(row[column].value);
    });
}

} // namespace

TitledCard::TitledCard(QWidget* content) : title_(plainLabel({}, Look::heading)), content_(content) {
    setLook(this, Look::card);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(200, 110);
    title_->setContentsMargins(6, 0, 6, 0);
    if (auto* frame = qobject_cast<QFrame*>(content))
        frame->setFrameShape(QFrame::NoFrame);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(3, 5, 3, 3);
    layout->setSpacing(3);
    layout->addWidget(title_);
    layout->addWidget(content, 1);
}

void TitledCard::setTitle(const QString& title) {
    title_->setText(title);
    content_->setAccessibleName(title);
}

TablePanel::TablePanel(Stretch stretch) : TablePanel(new QTableWidget, stretch) {}

TablePanel::TablePanel(QTableWidget* table, Stretch stretch) : TitledCard(table), table_(table), stretch_(stretch) {
    table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setStyleSheet("QTableView::item { padding: 0 3px; }");
    table->setWordWrap(false);
    table->setAlternatingRowColors(true);
    table->verticalHeader()->hide();
    table->verticalHeader()->setMinimumSectionSize(0);
    table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 5);
    table->horizontalHeader()->setHighlightSections(false);
}

void TablePanel::showTable(const WordedTable& table) {
    setTitle(table.title);
    // A header that fits its contents would measure them all again for each new cell.
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table_->setColumnCount(countOf(table.header));
    table_->setRowCount(countOf(table.rows));
    table_->setHorizontalHeaderLabels(table.header);
    for (int column = 0; column < countOf(table.header); ++column) {
        const bool numbers = holdsNumbers(table, column);
        const Qt::Alignment side = (numbers ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter;
        table_->horizontalHeaderItem(column)->setTextAlignment(side);
        for (int row = 0; row < countOf(table.rows); ++row) {
            auto* item = new QTableWidgetItem(table.rows[row][column].text);
            item->setTextAlignment(side);
            item->setToolTip(numbers ? QString() : plainToolTip(item->text()));
            table_->setItem(row, column, item);
        }
    }
    sizeColumns();
}

void TablePanel::sizeColumns() {
    constexpr int widestText = 260;
    QHeaderView* header = table_->horizontalHeader();
    table_->resizeColumnsToContents();
    for (int column = 0; column < header->count(); ++column)
        header->resizeSection(column, std::min(header->sectionSize(column) + 6, widestText));
    if (header->count() == 0)
        return;
    header->setSectionResizeMode(stretch_ == Stretch::first ? 0 : header->count() - 1, QHeaderView::Stretch);
}

} // namespace pabellon
