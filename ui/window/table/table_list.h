#pragma once

#include "ui/document/document.h"

#include <QAbstractTableModel>
#include <QTableView>

namespace pabellon {

/// The table as rows of text: by room and start, and then the postponed cases.
class TableListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { room, start, end, title, patient, surgeon, bed, onTime, pinned, conflicts, columns };

    using QAbstractTableModel::QAbstractTableModel;

    void showTable(const Document& document);
    const std::string& caseAt(int row) const { return rows_[row].caseId; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        std::string caseId;
        std::array<QString, columns> cells;
    };

    std::vector<Row> rows_;
};

/// The Gantt's alternative, for screen readers and for anyone who prefers a list. It shares the document's selection.
class TableList : public QTableView {
    Q_OBJECT

public:
    explicit TableList(Document& document);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    void showSelection();

    Document& document_;
    TableListModel* model_;
    bool following_ = false;
    Deferred refresh_;
};

} // namespace pabellon
