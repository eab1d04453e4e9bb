#pragma once

#include "ui/document/planner.h"

#include <QFrame>

class QLabel;
class QListWidget;
class QPushButton;
class QRadioButton;

namespace pabellon {

/// The planner's repairs: what each saves and who moves in it, with the buttons that take one or none.
class RepairPanel : public QFrame {
    Q_OBJECT

public:
    RepairPanel(Document& document, Planner& planner);

    /// Follows the planner, which must have repairs on offer.
    void refresh();
    /// The cases that the previewed repair moves, postpones or books.
    const std::vector<std::string>& changedCases() const { return changedCases_; }

Q_SIGNALS:
    void revealRequested(const std::string& caseId);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Choice {
        QRadioButton* button = nullptr;
        QLabel* summary = nullptr;
    };

    QString summaryOf(const Repair& repair) const;
    void listChanges(const Repair& repair);

    Document& document_;
    Planner& planner_;
    std::array<Choice, 3> choices_;
    QListWidget* changes_;
    QPushButton* cancel_;
    std::vector<std::string> changedCases_;
};

} // namespace pabellon
