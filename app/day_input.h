#pragma once

#include "app/command.h"
#include "engine/model/day.h"

namespace pabellon {

/// A flag for every setting, and the flags of lists.
Options dayOptions();

/// The command's file, a day file or a list, with the flags' settings applied and validated. Warnings and assumptions
/// go to standard error. Throws InputError.
Day dayFrom(const Arguments& arguments);

/// Sets what the flags set, and then requires the day to be valid.
void applySettingFlags(Day& day, const Arguments& arguments);

} // namespace pabellon
