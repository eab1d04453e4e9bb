#pragma once

#include "ui/gantt/gantt_layout.h"

#include <QAbstractScrollArea>

namespace pabellon {

/// Rooms, beds, surgeons and resources on one time axis, with a legend. It scrolls, zooms and selects, and changes
/// nothing.
class GanttView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit GanttView(QWidget* parent = nullptr);

    /// Shows a valid day's table, keeping the zoom and scroll. It keeps no reference to its arguments.
    void showTable(const Day& day, const Evaluation& evaluation, const GanttOptions& options = {});
    void clear();
    const GanttScene& scene() const { return scene_; }
    /// Fades what comes from figures that are not final.
    void setProvisional(bool provisional);

    void setSelection(const std::vector<std::string>& caseIds);
    /// A position in `Day::blocks`.
    std::optional<int> selectedBlock() const { return selectedBlock_; }
    void selectBlock(std::optional<int> index);
    /// Outlines a block that is being drawn or resized.
    void showBlockDraft(const std::optional<Block>& block);
    /// Scrolls to a case's bar in this section, or else in any that is shown.
    void reveal(const std::string& caseId, GanttSection section = GanttSection::rooms);

    /// Unset for all. One that has no rows gives way to the rooms.
    std::optional<GanttSection> shownSection() const;
    void showSection(std::optional<GanttSection> section);
    /// Changes to this section, unless it is on show already.
    void bringUp(GanttSection section);

    /// At 1 the day fits the width.
    double zoom() const { return zoom_; }
    void setZoom(double zoom, std::optional<double> aboutX = {});
    void zoomIn() { setZoom(zoom_ * 1.5); }
    void zoomOut() { setZoom(zoom_ / 1.5); }
    void zoomToFit();

    /// Positions in the viewport. The rectangle is null if the case has no bar in that section, or it is not shown.
    QRectF barRect(const std::string& caseId, GanttSection section = GanttSection::rooms) const;
    QPointF pointAt(const std::string& room, Minutes time) const;

    /// What lies at a point of a room's row.
    struct Spot {
        const GanttRow* row = nullptr;
        Minutes time = 0;
        bool onBar = false;
    };
    std::optional<Spot> spotAt(const QPointF& point) const;
    TimeScale timeScale() const;

    QSize sizeHint() const override { return {800, 360}; }

Q_SIGNALS:
    /// The user chose these cases.
    void casesSelected(const std::vector<std::string>& caseIds);
    /// A double click, or Enter.
    void caseActivated(const std::string& caseId);
    /// The scene, or the section on show.
    void rowsChanged();
    void selectedBlockChanged();
    /// After each paint, for measuring.
    void painted();

protected:
    /// A row that is shown, with its top counted from the first row's.
    struct ShownRow {
        const GanttRow* row;
        double top;
    };
    struct Hit {
        const ShownRow* shown = nullptr;
        const GanttBar* bar = nullptr;
    };

    const GanttLayout& ganttLayout() const { return layout_; }
    /// The part of the viewport between the axis and the legend.
    QRectF rowsArea() const;
    QRectF rowRect(const ShownRow& shown) const;
    std::vector<const ShownRow*> rowsInView() const;
    Hit hitAt(const QPointF& point) const;
    const std::string& caseOf(const GanttBar& bar) const { return scene_.cases[bar.caseIndex].item.id; }
    /// Draws over the rows, under the axis and the legend.
    virtual void paintOverRows(QPainter&) {}

    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    void arrange();
    void updateScrollBars();
    Hit find(const std::string& caseId, GanttSection section) const;
    /// In this section, or else in the first that shows the case.
    Hit findNear(const std::string& caseId, GanttSection section) const;
    Hit neighbour(const Hit& from, int key) const;
    void choose(const Hit& hit, bool toggle);
    QString toolTipAt(const QPointF& point) const;

    GanttScene scene_;
    GanttLayout layout_;
    std::vector<ShownRow> rows_;
    double rowsHeight_ = 0;
    /// The end of the axis. It lags behind a scene that shrinks a little, so that the picture keeps still.
    Minutes until_ = 60;
    double zoom_ = 1;
    bool provisional_ = false;
    std::optional<GanttSection> section_;
    std::optional<int> selectedBlock_;
    std::optional<Block> blockDraft_;
    std::vector<std::string> selection_;
    /// Where the keyboard is, as a case has a bar in each section.
    GanttSection currentSection_ = GanttSection::rooms;
};

} // namespace pabellon
