#pragma once

#include "ui/gantt/gantt_editor.h"

class QContextMenuEvent;
class QMouseEvent;

namespace pabellon {

/// What the mouse does to blocks, wherever a room's row has no bar: a click selects one, its ends are dragged, and a
/// drag over open time draws a new one. It only asks for changes. Blocks are given by their position in the day.
class BlockGestures : public QObject {
    Q_OBJECT

public:
    /// Blocks begin and end on the clock's quarter hours.
    static constexpr Minutes step = 15;

    explicit BlockGestures(GanttEditor& gantt);

    void cancel();

Q_SIGNALS:
    void drawn(const pabellon::Block& block);
    void resized(int index, const pabellon::Block& block);
    void editRequested();
    /// With the room that was clicked, or else empty.
    void menuRequested(const QPoint& globalPoint, const std::string& room);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Gesture {
        QPointF pressedAt;
        /// Unset for a new block.
        std::optional<int> index;
        Block block;
        /// The end that stays put, and how far the other may go before it meets a neighbour.
        Minutes anchor = 0;
        Minutes earliest = 0;
        Minutes latest = 0;
        bool moved = false;
    };

    Minutes snapped(Minutes time) const;
    std::optional<Gesture> gestureAt(const QPointF& point) const;
    std::optional<int> blockAt(const QPointF& point) const;
    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release();
    bool openMenu(const QContextMenuEvent& event);

    GanttEditor& gantt_;
    std::optional<Gesture> gesture_;
    bool showsResizeCursor_ = false;
};

} // namespace pabellon
