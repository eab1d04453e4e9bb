#pragma once

#include "ui/editors/fields/edit_field.h"

/// Every value that can be edited, worded in the current language.
namespace pabellon {

std::vector<FieldGroup> caseFields();

/// The list's own estimate of a length that has been corrected from history. It cannot be set.
EditField requestedField();

/// Where and when the table has a case. It cannot be set.
EditField bookingField();

/// Takes from the saved catalogue whatever nobody has typed. Returns whether the catalogue knows the procedure.
bool fillUntyped(Day& day, int row);

/// For rooms, beds, surgeons or resources.
std::vector<EditField> theatreFields(Section section);

/// The day's name, date and opening, and the settings that have no slider.
std::vector<FieldGroup> settingFields();

} // namespace pabellon
