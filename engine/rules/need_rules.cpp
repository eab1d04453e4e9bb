#include "engine/rules/booked_case.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace pabellon::rules {
namespace {

/// The holds on a set of like things: the beds of one kind, or the units of one resource.
struct Pool {
    std::vector<Hold> all;
    std::map<std::string, std::vector<Hold>> byNamedMember;
};

/// `shortage` takes the cases, the pool's name, the time and its size; `sharing` the cases, the name, the time and the
/// member.
void checkPool(const Day& day, const Pool& pool, const std::string& name, int size, Rule rule, const char* shortage,
               const char* sharing, Violations& found) {
    std::set<Minutes> shortAt;
    for (const Crowd& crowd : crowds(pool.all, size)) {
        shortAt.insert(crowd.at);
        found.push_back({rule, crowd.cases, {shortage, {crowd.cases, name, day.clock(crowd.at), size}}});
    }
    for (const auto& [member, holds] : pool.byNamedMember)
        for (const Crowd& crowd : crowds(holds, 1))
            if (!shortAt.contains(crowd.at))
                found.push_back({rule, crowd.cases, {sharing, {crowd.cases, name, day.clock(crowd.at), member}}});
}

void checkSurgeons(const Day& day, const BookedCases& booked, Violations& found) {
    std::map<std::string_view, std::vector<const BookedCase*>> bySurgeon;
    for (const BookedCase& here : booked)
        bySurgeon[here.item.surgeon].push_back(&here);
    for (const Surgeon& surgeon : day.surgeons) {
        std::vector<Hold> holds;
        for (const BookedCase* here : bySurgeon[surgeon.id]) {
            const std::string& id = here->item.id;
            holds.push_back({id, here->surgeryStart(), here->surgeryEnd() + here->item.surgeonRest});
            if (surgeon.from && here->surgeryStart() < *surgeon.from - tolerance)
                found.push_back({Rule::surgeon,
                                 {id},
                                 {PABELLON_TEXT("Engine", "The surgery of case %1 begins at %2, but %3 arrives at %4."),
                                  {id, day.clock(here->surgeryStart()), surgeon.id, day.clock(*surgeon.from)}}});
            if (surgeon.until && here->surgeryEnd() > *surgeon.until + tolerance)
                found.push_back({Rule::surgeon,
                                 {id},
                                 {PABELLON_TEXT("Engine", "The surgery of case %1 ends at %2, but %3 leaves at %4."),
                                  {id, day.clock(here->surgeryEnd()), surgeon.id, day.clock(*surgeon.until)}}});
        }
        for (const Crowd& crowd : crowds(holds, 1))
            found.push_back(
                {Rule::surgeon,
                 crowd.cases,
                 {PABELLON_TEXT("Engine", "Cases %1 both need %2 at %3, counting the rest between surgeries."),
                  {crowd.cases, surgeon.id, day.clock(crowd.at)}}});
    }
}

void checkResources(const Day& day, const BookedCases& booked, Violations& found) {
    std::map<std::string_view, std::vector<const BookedCase*>> users;
    for (const BookedCase& here : booked)
        for (const std::string& resource : here.item.resources)
            users[resource].push_back(&here);
    for (const Resource& resource : day.resources) {
        Pool pool;
        for (const BookedCase* here : users[resource.id]) {
            const Hold hold{here->item.id, here->start(), here->surgeryEnd() + resource.turnaround};
            pool.all.push_back(hold);
            const auto unit = here->booking.units.find(resource.id);
            if (unit == here->booking.units.end())
                continue;
            if (unit->second >= 1 && unit->second <= resource.units)
                pool.byNamedMember[std::to_string(unit->second)].push_back(hold);
            else
                found.push_back({Rule::resource,
                                 {hold.caseId},
                                 {PABELLON_TEXT("Engine", "Case %1 is given unit %2 of %3, which does not exist."),
                                  {hold.caseId, unit->second, resource.id}}});
        }
        checkPool(day, pool, resource.id, resource.units, Rule::resource,
                  PABELLON_TEXT("Engine", "At %3 there is not enough of %2 for cases %1 (units: %4)."),
                  PABELLON_TEXT("Engine", "Cases %1 both hold unit %4 of %2 at %3."), found);
    }
}

void checkBeds(const Day& day, const BookedCases& booked, Violations& found) {
    if (day.beds.empty())
        return;
    std::map<std::string, Pool> byKind;
    for (const BookedCase& here : booked) {
        const Case& item = here.item;
        if (item.recovery <= 0)
            continue;
        const Hold hold{item.id, here.surgeryEnd(), here.surgeryEnd() + item.recovery};
        byKind[item.bedKind].all.push_back(hold);
        const std::string& named = here.booking.bed;
        if (named.empty())
            continue;
        if (const int bed = indexOf(day.beds, named); bed >= 0 && day.beds[bed].kind == item.bedKind)
            byKind[item.bedKind].byNamedMember[named].push_back(hold);
        else
            found.push_back(
                {Rule::bed,
                 {item.id},
                 {PABELLON_TEXT("Engine", "Case %1 is given bed %2, which is not one of the day's “%3” beds."),
                  {item.id, named, item.bedKind}}});
    }
    for (const auto& [kind, pool] : byKind)
        checkPool(day, pool, kind, static_cast<int>(std::ranges::count(day.beds, kind, &Bed::kind)), Rule::bed,
                  PABELLON_TEXT("Engine", "At %3 there are not enough “%2” beds for cases %1 (beds: %4)."),
                  PABELLON_TEXT("Engine", "Cases %1 both hold bed %4 at %3."), found);
}

void checkWindow(const Day& day, const BookedCase& booked, Violations& found) {
    const Case& item = booked.item;
    const auto broken = [&](Rule rule, const char* pattern, Minutes bound) {
        found.push_back({rule, {item.id}, {pattern, {item.id, day.clock(booked.start()), day.clock(bound)}}});
    };
    if (item.earliest && booked.start() < *item.earliest - tolerance)
        broken(Rule::window, PABELLON_TEXT("Engine", "Case %1 starts at %2 but cannot start before %3."),
               *item.earliest);
    if (item.latest && booked.start() > *item.latest + tolerance)
        broken(Rule::window, PABELLON_TEXT("Engine", "Case %1 starts at %2 but must start by %3."), *item.latest);
    if (item.pin.start && std::abs(booked.start() - *item.pin.start) > tolerance)
        broken(Rule::pin, PABELLON_TEXT("Engine", "Case %1 starts at %2 but is pinned to %3."), *item.pin.start);
}

} // namespace

void checkNeeds(const Day& day, const BookedCases& booked, Violations& found) {
    checkSurgeons(day, booked, found);
    checkResources(day, booked, found);
    checkBeds(day, booked, found);
    for (const BookedCase& here : booked)
        checkWindow(day, here, found);
}

} // namespace pabellon::rules
