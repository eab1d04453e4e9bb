#pragma once

#include "engine/model/day.h"

#include <QStringList>

class QMimeData;
class QWidget;

/// Lists and the procedure catalogue, as the menus offer them. Each function runs its own
/// dialogs and tells the user of its own failures; none throws.
namespace pabellon {

/// Runs the import dialog on a file, first asking for one if `path` is empty. The day is valid; nothing if cancelled.
std::optional<Day> importListFile(QWidget* parent, const QString& path = {});

/// The same for cells copied from a spreadsheet.
std::optional<Day> importClipboard(QWidget* parent);

/// What was copied or dragged: its HTML if that holds a table, as only that keeps merged cells and line breaks, and
/// otherwise its text.
QString copiedCells(const QMimeData* data);

/// Runs the import dialog on such cells.
std::optional<Day> importListText(QWidget* parent, const QString& text);

/// The clipboard's cases, read for this day's theatre. The import dialog opens only if there is something to ask.
std::optional<Day> pastedCases(QWidget* parent, const Day& day);

/// Asks where, and saves an empty list with its headers in the current language.
void saveListTemplate(QWidget* parent);

/// Edits the saved catalogue, and learns from a history.
void editCatalogue(QWidget* parent);

} // namespace pabellon
