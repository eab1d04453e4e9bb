#pragma once

#include "ui/gantt/gantt_scene.h"

#include <QFont>
#include <QRectF>

namespace pabellon {

/// Turns minutes into positions across the page.
struct TimeScale {
    Minutes origin = 0;
    double originX = 0;
    double perMinute = 1;

    double x(Minutes time) const { return originX + (time - origin) * perMinute; }
    Minutes time(double x) const { return origin + (x - originX) / perMinute; }
};

/// The sizes of a Gantt's parts, which follow its font and its width.
struct GanttLayout {
    GanttLayout() = default;
    GanttLayout(const GanttScene& scene, const QFont& baseFont, double fullWidth, bool withColours = true);

    double rowHeight(const GanttRow& row) const;
    /// Where a bar is drawn in a row that begins at this height.
    QRectF barRect(const GanttRow& row, const GanttBar& bar, double rowTop, const TimeScale& scale) const;
    double chartWidth() const { return std::max(1.0, width - labelWidth - margin); }

    struct PlacedEntry {
        LegendEntry entry;
        /// From the legend's top left corner.
        QRectF rect;
    };

    static constexpr double margin = 10;
    static constexpr double signWidth = 16;

    QFont font;
    QFont smallFont;
    QFont boldFont;
    double width = 0;
    /// The height of a line of `smallFont`.
    double line = 0;
    int linesInABar = 2;
    /// Room above a room's bars, for the plan of a replay or for robust windows.
    double headroom = 0;
    double labelWidth = 0;
    double axisHeight = 0;
    double legendHeight = 0;
    std::vector<PlacedEntry> legend;
};

} // namespace pabellon
