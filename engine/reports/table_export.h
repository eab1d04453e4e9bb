#pragma once

#include "engine/planning/evaluate.h"

#include <QString>

namespace pabellon {

/// A booking with its case. It points into the day and the table.
struct BookedVisit {
    const Case* item = nullptr;
    const Booking* booking = nullptr;

    Minutes surgeryStart() const { return booking->start + item->setup; }
    Minutes surgeryEnd() const { return surgeryStart() + item->mean; }
    Minutes roomClean() const { return surgeryEnd() + item->cleaning; }
    Minutes recovered() const { return surgeryEnd() + item->recovery; }
};

/// In the order of the table.
std::vector<BookedVisit> visitsOf(const Day& day, const Table& table);

/// Those that need recovery, in order of arrival there.
std::vector<BookedVisit> recoveriesOf(const Day& day, const Table& table);

/// The broken rules, and then the clashes that the day's model does not look at.
std::vector<Message> conflictsOf(const Evaluation& evaluation);

Day withoutNames(Day day);

/// Sheets for the table, the beds and a summary, and one for the conflicts if there are any, which is the one that
/// opens. The first imports again as the same table. All or nothing; throws InputError.
void writeTableWorkbook(const QString& path, const Day& day, const Evaluation& evaluation);

/// The workbook's first sheet.
void writeTableCsv(const QString& path, const Day& day, const Evaluation& evaluation);

} // namespace pabellon
