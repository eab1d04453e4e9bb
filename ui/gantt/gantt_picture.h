#pragma once

#include "ui/gantt/gantt_layout.h"

class QPainter;

namespace pabellon {

/// A Gantt for paper, PNG and SVG, with its time axis and legend on every page. It is always light.
///
/// Everything scales with the width that it is given, so it looks the same at any resolution.
class GanttPicture {
public:
    enum class Ink { colour, blackAndWhite };

    /// Positions in `GanttScene::rows`, which counts headings as rows.
    struct Rows {
        int first = 0;
        int count = 0;
    };

    /// `designWidth` is the width, in screen pixels, that it looks like: less gives larger text. 1,100 suits A4 on its
    /// side, where labels then print at about 8 points.
    explicit GanttPicture(GanttScene scene, Ink ink = Ink::colour, double designWidth = 1100);

    Rows allRows() const { return {0, static_cast<int>(scene_.rows.size())}; }
    /// The height that these rows take when painted this wide.
    double heightFor(double width, Rows rows) const;
    /// Splits the rows into pages of this size, none ending in a heading. There is always at least one.
    std::vector<Rows> pages(const QSizeF& page) const;
    /// Paints from the top of the rectangle, at its full width, or narrower if the rows would not fit its height.
    void paint(QPainter& painter, const QRectF& rect, Rows rows) const;

private:
    GanttScene scene_;
    Ink ink_;
    GanttLayout layout_;
};

} // namespace pabellon
