#include "engine/rules/booked_case.h"

#include <algorithm>

namespace pabellon::rules {

std::vector<Crowd> crowds(std::vector<Hold> holds, int capacity) {
    std::erase_if(holds, [](const Hold& hold) { return hold.until - hold.from <= tolerance; });
    std::ranges::stable_sort(holds, {}, &Hold::from);
    std::vector<Crowd> found;
    std::vector<const Hold*> lasting;
    for (const Hold& hold : holds) {
        std::erase_if(lasting, [&](const Hold* other) { return other->until <= hold.from + tolerance; });
        lasting.push_back(&hold);
        if (static_cast<int>(lasting.size()) <= capacity)
            continue;
        // The newest few are enough to show the clash, and keep a pile of thousands of cases readable.
        Crowd& crowd = found.emplace_back(Crowd{.at = hold.from});
        for (auto other = lasting.end() - capacity - 1; other != lasting.end(); ++other)
            crowd.cases.push_back((*other)->caseId);
    }
    return found;
}

} // namespace pabellon::rules
