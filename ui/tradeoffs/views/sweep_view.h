#pragma once

#include "ui/tradeoffs/views/study_view.h"

class QComboBox;

namespace pabellon {

class PointCard;

/// One setting swept over its range: the total cost, each part of it, and the number postponed.
class SweepView : public StudyView {
    Q_OBJECT

public:
    explicit SweepView(Studies& studies);

    std::optional<Printout> printout() override;

protected:
    std::optional<QString> draw() override;

private:
    void offerVariables();
    void showPoint();

    QComboBox* variable_;
    QComboBox* contrast_;
    std::vector<ChartPanel*> charts_;
    PointCard* card_;
    int chosen_ = -1;
};

} // namespace pabellon
