#pragma once

#include "ui/tradeoffs/running/studies.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace pabellon {

/// The button that starts and stops one study, with its progress and what its results are worth.
class RunBar : public QWidget {
    Q_OBJECT

public:
    RunBar(Studies& studies, StudyKind kind, QString startText);

    /// Why results must be read with care: that they are partial or out of date. Empty if they are neither.
    QString caveat() const;

private:
    void refresh();
    QString obstacle() const;

    Studies& studies_;
    StudyKind kind_;
    QString startText_;
    QPushButton* button_;
    QProgressBar* progress_;
    QLabel* status_;
};

} // namespace pabellon
