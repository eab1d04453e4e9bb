#pragma once

#include "ui/common/background_job.h"
#include "ui/gantt/gantt_view.h"

#include <QPointer>
#include <QTimer>

namespace pabellon {

class Document;

/// The document's Gantt, on which cases are dragged. It shares the document's selection, and only asks for changes.
class GanttEditor : public GanttView {
    Q_OBJECT

public:
    explicit GanttEditor(Document& document, QWidget* parent = nullptr);

    /// A case that is dropped on this widget is postponed.
    void setTray(QWidget* tray) { tray_ = tray; }
    /// While it shows a table that is not the document's, nothing can be dragged.
    void setPreviewing(bool previewing) { previewing_ = previewing; }
    bool isPreviewing() const { return previewing_; }

    /// A drag that begins elsewhere passes its mouse here. `grip` is how far into the case the pointer holds it.
    void beginDrag(const std::string& caseId, Minutes grip);
    void dragTo(const QPointF& globalPoint);
    void drop();
    void cancelDrag();

    /// While dragging: by room, the starts found so far at which the case would be in no conflict.
    std::map<std::string, std::vector<Minutes>> freeStarts() const;

Q_SIGNALS:
    /// Any change of the day ends a drag, so a search must end now.
    void dragStarting();
    void moveRequested(const std::string& caseId, const std::string& room, pabellon::Minutes start);
    void postponeRequested(const std::string& caseId);
    void hoveringTray(bool hovering);
    /// A drag could not begin or end as the user meant, for this reason.
    void refused(const QString& reason);

protected:
    void paintOverRows(QPainter& painter) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Press {
        QPointF point;
        std::string caseId;
    };
    struct Drag {
        Case item;
        Minutes grip = 0;
        /// The day with no bed or unit named, as a drop may choose them afresh.
        std::shared_ptr<const Day> day;
        std::map<std::string, std::vector<Minutes>> freeStarts;
        QPointF pointer;
        bool overTray = false;
        std::optional<Booking> target;
        /// What is wrong with the target, if anything.
        QString trouble;
    };

    void findFreeStarts();
    std::optional<Booking> targetAt(const QPointF& point) const;
    QString troubleAt(const Booking& target) const;
    void scrollAtEdges();
    void paintRoomHint(QPainter& painter, const Room& room, const QRectF& rect) const;
    void paintTarget(QPainter& painter, const QRectF& rowRect) const;

    Document& document_;
    QPointer<QWidget> tray_;
    bool previewing_ = false;
    std::optional<Press> press_;
    std::optional<Drag> drag_;
    QTimer edgeScrolling_;
    BackgroundJob freeSearch_;
};

} // namespace pabellon
