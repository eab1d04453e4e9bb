#pragma once

#include "engine/model/day.h"

#include <QDialog>

class QDateEdit;

namespace pabellon {

/// Says who goes on to the next day, and asks for its date.
class NextDayDialog : public QDialog {
    Q_OBJECT

public:
    /// `usualDate` is ISO 8601. If it is empty, tomorrow is offered.
    NextDayDialog(const Day& day, const std::string& usualDate, QWidget* parent = nullptr);

    std::string date() const;

private:
    QDateEdit* date_;
};

} // namespace pabellon
