#pragma once

#include "engine/planning/evaluate.h"
#include "ui/report/report_options.h"

#include <QStringList>

namespace pabellon {

/// A titled table of plain text, before it is broken into pages.
struct Listing {
    struct Column {
        QString title;
        bool bold = false;
    };
    struct Group {
        /// Empty for a listing that has one group.
        QString heading;
        QString detail;
        std::vector<QStringList> rows;
    };

    QString title;
    std::vector<Column> columns;
    std::vector<Group> groups;
    bool startsPage = false;
    bool groupsStartPages = false;
};

/// What comes before the Gantt: broken rules, the table by room and the postponed cases. Columns and listings with
/// nothing in them are left out.
std::vector<Listing> wallListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options);

/// The optional pages, by surgeon and for recovery.
std::vector<Listing> teamListings(const Day& day, const Evaluation& evaluation, const ReportOptions& options);

} // namespace pabellon
