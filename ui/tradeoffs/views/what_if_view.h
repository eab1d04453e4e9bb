#pragma once

#include "ui/tradeoffs/views/study_view.h"

namespace pabellon {

class TablePanel;

/// Changes to the theatre, ranked by what they save.
class WhatIfView : public StudyView {
    Q_OBJECT

public:
    explicit WhatIfView(Studies& studies);

    std::optional<Printout> printout() override;

protected:
    std::optional<QString> draw() override;

private:
    StudyReport report() const;

    ChartPanel* chart_;
    TablePanel* table_;
};

} // namespace pabellon
