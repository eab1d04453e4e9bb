#pragma once

#include "ui/tradeoffs/views/study_view.h"

namespace pabellon {

class TablePanel;
class TitledCard;

/// Two tables on the same scenarios: both Gantts, the differences and the cases that moved.
class CompareView : public StudyView {
    Q_OBJECT

public:
    explicit CompareView(Studies& studies);

    std::optional<Printout> printout() override;

protected:
    std::optional<QString> draw() override;

private:
    QString titleOf(int side) const;
    GanttOptions markingMoves() const;

    std::array<GanttView*, 2> gantts_;
    std::array<TitledCard*, 2> ganttCards_;
    TablePanel* differences_;
    TablePanel* moves_;
};

} // namespace pabellon
