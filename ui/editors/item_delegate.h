#pragma once

#include <QStyledItemDelegate>

class QAbstractProxyModel;

namespace pabellon {

class ItemModel;

/// Edits the cells of an ItemModel seen through a proxy. Return and Tab do not leave a bad value.
class ItemDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    ItemDelegate(const ItemModel& items, const QAbstractProxyModel& proxy, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
    void updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                              const QModelIndex& index) const override;

Q_SIGNALS:
    /// What is wrong with the text so far; empty once nothing is.
    void objectionChanged(const QString& objection);

protected:
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    QString objection(const QWidget* editor) const;

    const ItemModel& items_;
    const QAbstractProxyModel& proxy_;
    /// The cell of `items_` being edited.
    mutable QPersistentModelIndex cell_;
};

} // namespace pabellon
