#pragma once

#include <QPointer>
#include <QWidget>

class QTabWidget;

namespace pabellon {

class Document;
class Studies;
class StudyView;

/// The manager's page: the frontier, sweeps, what-ifs, comparisons, key figures and replays of a document.
/// Its studies belong to the document, so they go on if the page is rebuilt.
class TradeoffsPage : public QWidget {
    Q_OBJECT

public:
    explicit TradeoffsPage(Document& document, QWidget* parent = nullptr);
    ~TradeoffsPage() override;

    /// Connect the planner's running state here: studies wait while it works.
    void setPlannerBusy(bool busy);

    /// Writes every study that has results as one PDF. Throws InputError.
    void writeMeetingPdf(const QString& path);

private:
    QWidget* makeSaveButtons();
    StudyView* currentView() const;

    /// Null once the document is gone.
    QPointer<Studies> studies_;
    QTabWidget* views_;
};

} // namespace pabellon
