#pragma once

#include "ui/document/planner.h"

#include <QFrame>

class QLabel;
class QListWidget;
class QPushButton;

namespace pabellon {

class GanttEditor;

/// The cases that are off the table, what that saves, and the button that keeps everyone.
class PostponedTray : public QFrame {
    Q_OBJECT

public:
    PostponedTray(Document& document, Planner& planner, GanttEditor& gantt);

    QListWidget* list() const { return list_; }

Q_SIGNALS:
    void caseClicked();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void refresh();
    void showSelection();
    QString savingText() const;

    Document& document_;
    Planner& planner_;
    GanttEditor& gantt_;
    QLabel* title_;
    QLabel* hint_;
    QListWidget* list_;
    QLabel* saving_;
    QPushButton* keepEveryone_;
    std::optional<QPoint> press_;
    Deferred refresh_;
};

} // namespace pabellon
