#pragma once

#include "app/command.h"

namespace pabellon {

/// What runs when no command is named. With no display it prints the optimised table instead of opening the window.
Command windowCommand();

} // namespace pabellon
