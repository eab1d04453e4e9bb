#pragma once

#include "ui/tradeoffs/views/study_view.h"

namespace pabellon {

class PointCard;
class TitledCard;

/// The mean–SD frontier, with a preview of the chosen table.
class FrontierView : public StudyView {
    Q_OBJECT

public:
    explicit FrontierView(Studies& studies);

    std::optional<Printout> printout() override;

protected:
    std::optional<QString> draw() override;
    void showEvent(QShowEvent* event) override;

private:
    StudyReport report() const;
    int pointToShow() const;
    void showPoint();
    std::pair<QString, GanttOptions> previewOf(const SweepPoint& point) const;

    ChartPanel* chart_;
    PointCard* card_;
    GanttView* gantt_;
    TitledCard* ganttCard_;
    int chosen_ = -1;
};

} // namespace pabellon
