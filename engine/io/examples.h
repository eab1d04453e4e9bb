#pragma once

#include "engine/model/day.h"

namespace pabellon {

enum class Example { madeUpDay, thesisA, thesisB };

/// In the current language, and with no table.
Day exampleDay(Example example = Example::madeUpDay);

} // namespace pabellon
