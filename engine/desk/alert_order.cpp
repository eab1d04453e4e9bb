#include "engine/desk/alert_order.h"

#include "engine/model/problem.h"

namespace pabellon {

std::vector<int> casesToOrder(const Day& day, const OrderOfAlerts& wanted) {
    std::vector<int> positions;
    for (int index = 0; index < countOf(day.cases); ++index) {
        const Case& item = day.cases[index];
        if (item.alerts.empty() || item.status != Status::planned || item.order != Order::normal || item.pin.start)
            continue;
        const Order order = wanted(item);
        if (order != Order::normal && (!item.priority || (order == Order::late && item.timesPostponed > 0)))
            positions.push_back(index);
    }
    return positions;
}

void orderByAlerts(Day& day, const OrderOfAlerts& wanted) {
    for (const int index : casesToOrder(day, wanted)) {
        Case& item = day.cases[index];
        item.order = wanted(item);
        item.mustDo = item.mustDo || item.priority;
        item.priority = false;
    }
}

} // namespace pabellon
