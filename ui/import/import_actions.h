#pragma once

#include "engine/model/day.h"

#include <QStringList>

class QWidget;

/// Lists, the theatre's profile and the procedure catalogue, as the menus offer them. Each function runs its own
/// dialogs and tells the user of its own failures; none throws.
namespace pabellon {

/// Runs the import dialog on a file, first asking for one if `path` is empty. The day is valid; nothing if cancelled.
std::optional<Day> importListFile(QWidget* parent, const QString& path = {});

/// The same for cells copied from a spreadsheet.
std::optional<Day> importClipboard(QWidget* parent);

/// The same for cells dragged from one.
std::optional<Day> importListText(QWidget* parent, const QString& text);

/// The day with the clipboard's cases added, and any surgeons and resources that they need. A case whose id is taken
/// gets a new one. The import dialog opens only if there is something to ask or to warn of.
std::optional<Day> withPastedCases(QWidget* parent, const Day& day);

/// Asks where, and saves an empty list with its headers in the current language.
void saveListTemplate(QWidget* parent);

/// Edits the saved catalogue, and learns from a history.
void editCatalogue(QWidget* parent);

/// Keeps the day's rooms, beds, surgeons, resources and settings for every later import. Returns whether it did.
bool saveTheatreAsProfile(QWidget* parent, const Day& day);

/// With no cases, and the saved profile's theatre, or a small one if none is saved.
Day newDayFromProfile(QWidget* parent = nullptr);

/// The procedures of the saved catalogue, sorted, for completing what the user types.
QStringList catalogueProcedures();

/// Fills the case's blanks (a zero, an unset SD, no resources, no specialty) from the saved catalogue, by its procedure
/// and surgeon, and records them in `Case::origins`. Values that the catalogue gave earlier count as blanks. Resources
/// that the day lacks are left out. Returns whether the catalogue knows the procedure.
bool fillFromSavedCatalogue(Case& item, const Day& day);

/// A word of `Case::origins` as a phrase, such as "From the catalogue, for this surgeon".
QString originText(const std::string& origin);

} // namespace pabellon
