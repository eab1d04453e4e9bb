#pragma once

#include "engine/model/day.h"

#include <functional>

namespace pabellon {

/// The order that a case's alerts call for: early for latex, late for isolation, and otherwise normal.
using OrderOfAlerts = std::function<Order(const Case&)>;

/// The positions of the planned cases that have not been given that order, nor a place that overrules it.
std::vector<int> casesToOrder(const Day& day, const OrderOfAlerts& wanted);

/// Gives it to them. A carried-over patient who must go late becomes must-do instead of first.
void orderByAlerts(Day& day, const OrderOfAlerts& wanted);

} // namespace pabellon
