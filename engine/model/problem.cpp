#include "engine/model/problem.h"

#include "engine/model/validation.h"

namespace pabellon {
namespace {

template <class Item>
std::map<std::string_view, int> positionsById(const std::vector<Item>& items) {
    std::map<std::string_view, int> positions;
    for (const Item& item : items)
        positions.emplace(item.id, countOf(positions));
    return positions;
}

std::vector<int> allowedRooms(const Day& day, const Case& item) {
    std::vector<int> rooms;
    for (int room = 0; room < countOf(day.rooms); ++room) {
        const std::string& id = day.rooms[room].id;
        const bool listed = item.rooms.empty() || std::ranges::find(item.rooms, id) != item.rooms.end();
        if (item.pin.room ? *item.pin.room == id : listed)
            rooms.push_back(room);
    }
    return rooms;
}

void narrowWindow(Job& job, std::optional<Minutes> earliest, std::optional<Minutes> latest) {
    job.earliest = std::max(job.earliest, earliest.value_or(-infinity));
    job.latest = std::min(job.latest, latest.value_or(infinity));
}

} // namespace

Problem::Problem(Day source) : day(std::move(source)), firstUnit{0} {
    requireValid(day);
    std::map<std::string_view, int> kinds;
    const auto kindOf = [&](const std::string& name) {
        const int kind = kinds.emplace(name, countOf(kinds)).first->second;
        bedsOfKind.resize(kinds.size());
        return kind;
    };
    for (int bed = 0; bed < countOf(day.beds); ++bed) {
        const int kind = kindOf(day.beds[bed].kind);
        bedsOfKind[kind].push_back(bed);
    }
    for (int room = 0; room < roomCount(); ++room)
        if (day.rooms[room].emergencies)
            emergencyRooms.push_back(room);
    for (const Resource& resource : day.resources)
        firstUnit.push_back(firstUnit.back() + resource.units);

    const auto surgeons = positionsById(day.surgeons);
    const auto resources = positionsById(day.resources);
    for (const Case& item : day.cases) {
        Job job{.setup = item.setup,
                .mean = item.mean,
                .sd = item.sdOrDefault(),
                .cleaning = item.cleaning,
                .recovery = item.recovery,
                .surgeonRest = item.surgeonRest,
                .length = item.length(),
                .rooms = allowedRooms(day, item),
                .bedKind = day.beds.empty() || item.recovery <= 0 ? none : kindOf(item.bedKind),
                .rank = item.priority ? 0 : 1 + static_cast<int>(item.order),
                .startPinned = item.pin.start.has_value(),
                .mayPostpone = day.mayPostpone(item),
                .mayCancel = !item.priority && !item.mustDo && settings().cancelRule != CancelRule::never,
                .weight = item.weightOrDefault(),
                .cancelCost = item.cancelCostOrDefault(),
                .postponeCost = settings().alpha * item.cancelCostOrDefault()};
        for (const std::string& resource : item.resources)
            job.resources.push_back(resources.at(resource));
        narrowWindow(job, item.earliest, item.latest);
        narrowWindow(job, item.pin.start, item.pin.start);
        if (!item.surgeon.empty()) {
            job.surgeon = surgeons.at(item.surgeon);
            const Surgeon& surgeon = day.surgeons[job.surgeon];
            narrowWindow(job, surgeon.from.value_or(-infinity) - job.setup,
                         surgeon.until.value_or(infinity) - job.setup - job.mean);
        }
        jobs.push_back(std::move(job));
    }
}

bool Problem::cancels(int job, int room, Minutes entry) const {
    const Job& item = jobs[job];
    if (!item.mayCancel)
        return false;
    if (settings().cancelRule == CancelRule::time)
        return entry + item.length > day.rooms[room].limit();
    return item.weight * lateCost(room, entry, entry + item.length) > item.cancelCost;
}

Problem::CancelWindow Problem::cancelWindow(int job, int room) const {
    const Job& item = jobs[job];
    const Room& place = day.rooms[room];
    if (!item.mayCancel)
        return {};
    if (settings().cancelRule == CancelRule::time)
        return {.after = place.limit() - item.length};

    // The late cost is linear in the entry time between these corners and flat outside them. It starts at zero, and
    // falls, if at all, only after rising.
    std::array corners{place.close() - item.length, place.limit() - item.length, place.close(), place.limit()};
    std::ranges::sort(corners);
    const auto excess = [&](Minutes entry) {
        return item.weight * lateCost(room, entry, entry + item.length) - item.cancelCost;
    };
    CancelWindow window;
    for (std::size_t corner = 1; corner < corners.size(); ++corner) {
        const double before = corner == 1 ? -item.cancelCost : excess(corners[corner - 1]);
        const double after = excess(corners[corner]);
        if ((before > 0) != (after > 0))
            (after > 0 ? window.after : window.until) =
                corners[corner - 1] + (corners[corner] - corners[corner - 1]) * before / (before - after);
    }
    return window;
}

} // namespace pabellon
