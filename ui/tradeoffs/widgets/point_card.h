#pragma once

#include "ui/tradeoffs/running/studies.h"

#include <QFrame>

class QLabel;
class QPushButton;

namespace pabellon {

/// Describes the chosen point of a sweep, and offers to adopt its table or keep it to compare.
class PointCard : public QFrame {
    Q_OBJECT

public:
    /// The sweep must be one of the studies' own.
    PointCard(Studies& studies, const Sweep& sweep);

    /// A position in the sweep's points. It is passed over if that point has no table.
    void showPoint(int position);
    /// Null if none is shown.
    const SweepPoint* point() const;

private:
    void adopt();
    void keep();

    Studies& studies_;
    const Sweep& sweep_;
    int position_ = -1;
    QLabel* title_;
    QLabel* details_;
    QPushButton* adopt_;
    QPushButton* keep_;
};

} // namespace pabellon
