#pragma once

#include "ui/tradeoffs/views/study_view.h"

namespace pabellon {

class TableChooser;

/// A view of whichever table the user chooses, which it simulates in the background.
class OneTableView : public StudyView {
    Q_OBJECT

public:
    std::optional<Printout> printout() final;

protected:
    OneTableView(Studies& studies, const QString& question);

    virtual Printout printoutFor(const Day& day, const Evaluation& evaluation) const = 0;
    /// Returns the summary.
    virtual QString drawTable(const Day& day, const Evaluation& evaluation) = 0;

    std::optional<QString> draw() final;

private:
    struct Simulated {
        Day day;
        Evaluation evaluation;
    };

    /// The day with the chosen table as its own; unset if it is not valid or there is no such table.
    std::optional<Day> chosenDay() const;

    TableChooser* chooser_;
    std::optional<Simulated> simulated_;
    std::optional<Day> simulating_;
    BackgroundJob job_;
};

} // namespace pabellon
