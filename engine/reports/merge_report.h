#pragma once

#include "engine/desk/merge.h"

#include <QStringList>

/// What adding a list to a day does, in words.
namespace pabellon {

QString outcomeText(MergedCase::Outcome outcome);

/// How many cases are new, changed, already there and not on the list.
QString mergeSummary(const Merged& merged);

/// Says so if the list is of another date than the day, and is otherwise empty.
QString dateWarning(const Day& day, const Day& list);

/// About the case at this position of the merged day: what changed, a new id, and what the list says in vain. `before`
/// is the day as it was.
QStringList mergeRemarks(const Day& before, const Day& list, const Merged& merged, int position);

/// Why the two may or may not be one case.
QString doubtText(Doubt doubt);

} // namespace pabellon
