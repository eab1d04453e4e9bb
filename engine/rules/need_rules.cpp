#include "engine/rules/booked_case.h"

#include "engine/model/bed_kinds.h"
#include "engine/model/patient.h"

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
void checkPool(const Day& day, const Pool& pool, const Message::Argument& name, int size, Rule rule,
               const char* shortage, const char* sharing, Violations& found) {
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

void checkSurgeonHours(const Day& day, const BookedCase& here, Violations& found) {
    if (here.item.surgeon.empty())
        return;
    const Surgeon& surgeon = day.surgeons[indexOf(day.surgeons, here.item.surgeon)];
    const std::string& id = here.item.id;
    if (surgeon.from && here.surgeryStart() < *surgeon.from - tolerance)
        found.push_back({Rule::surgeon,
                         {id},
                         {PABELLON_TEXT("Engine", "The surgery of case %1 begins at %2, but %3 arrives at %4."),
                          {id, day.clock(here.surgeryStart()), surgeon.id, day.clock(*surgeon.from)}}});
    if (surgeon.until && here.surgeryEnd() > *surgeon.until + tolerance)
        found.push_back({Rule::surgeon,
                         {id},
                         {PABELLON_TEXT("Engine", "The surgery of case %1 ends at %2, but %3 leaves at %4."),
                          {id, day.clock(here.surgeryEnd()), surgeon.id, day.clock(*surgeon.until)}}});
}

void checkTeams(const Day& day, const BookedCases& booked, Violations& found) {
    std::map<std::string, std::vector<Hold>> byTeam;
    for (const BookedCase& here : booked)
        if (const std::string& team = here.item.teamOrSurgeon(); !team.empty())
            byTeam[team].push_back({here.item.id, here.surgeryStart(), here.surgeryEnd() + here.item.surgeonRest});
    for (const auto& [team, holds] : byTeam)
        for (const Crowd& crowd : crowds(holds, 1))
            found.push_back(
                {Rule::surgeon,
                 crowd.cases,
                 {PABELLON_TEXT("Engine", "Cases %1 both need %2 at %3, counting the rest between surgeries."),
                  {crowd.cases, team, day.clock(crowd.at)}}});
}

void checkBlocks(const Day& day, const BookedCase& here, Violations& found) {
    for (const Block& block : day.blocks) {
        if (std::min(here.finish(), block.until) - std::max(here.start(), block.from) <= tolerance ||
            block.room != here.room.id || block.admits(here.item))
            continue;
        std::vector<std::string> owners = block.specialties;
        owners.insert(owners.end(), block.surgeons.begin(), block.surgeons.end());
        found.push_back(
            {Rule::block,
             {here.item.id},
             {owners.empty() ? PABELLON_TEXT("Engine", "Case %1 is booked in %2, which is shut from %3 to %4.")
                             : PABELLON_TEXT("Engine", "Case %1 is booked in %2, which is kept for %5 from %3 to %4."),
              {here.item.id, block.room, day.clock(block.from), day.clock(block.until), owners}}});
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
                  {item.id, named, bedKindName(item.bedKind)}}});
    }
    for (const auto& [kind, pool] : byKind)
        checkPool(day, pool, bedKindName(kind), static_cast<int>(std::ranges::count(day.beds, kind, &Bed::kind)),
                  Rule::bed, PABELLON_TEXT("Engine", "At %3 there are not enough “%2” beds for cases %1 (beds: %4)."),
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
    if (item.emergency && item.arrived && booked.start() < *item.arrived - tolerance)
        broken(Rule::window, PABELLON_TEXT("Engine", "Case %1 starts at %2 but cannot start before %3."),
               *item.arrived);
    if (item.latest && booked.start() > *item.latest + tolerance)
        broken(Rule::window, PABELLON_TEXT("Engine", "Case %1 starts at %2 but must start by %3."), *item.latest);
    if (item.pin.start && std::abs(booked.start() - *item.pin.start) > tolerance)
        broken(Rule::pin, PABELLON_TEXT("Engine", "Case %1 starts at %2 but is pinned to %3."), *item.pin.start);
}

} // namespace

void checkPatients(const Day& day, const BookedCases& booked, PatientsBy by, Violations& found) {
    std::map<std::string, std::vector<Hold>> byPatient;
    for (const BookedCase& here : booked) {
        const std::string number = patientNumberKey(here.item.patientId);
        const std::string key = by == PatientsBy::number ? number : number.empty() ? here.item.patient : std::string();
        if (!key.empty())
            byPatient[key].push_back({here.item.id, here.start(), here.surgeryEnd()});
    }
    for (const auto& [patient, holds] : byPatient)
        for (const Crowd& crowd : crowds(holds, 1))
            found.push_back(
                {Rule::patient,
                 crowd.cases,
                 {by == PatientsBy::number
                      ? PABELLON_TEXT("Engine", "Cases %1 are of one patient, and are both booked at %2.")
                      : PABELLON_TEXT("Engine", "Cases %1 have the same patient's name, and are both booked at %2."),
                  {crowd.cases, day.clock(crowd.at)}}});
}

void checkNeeds(const Day& day, const BookedCases& booked, Violations& found) {
    checkTeams(day, booked, found);
    checkPatients(day, booked, PatientsBy::number, found);
    checkResources(day, booked, found);
    checkBeds(day, booked, found);
    for (const BookedCase& here : booked) {
        checkSurgeonHours(day, here, found);
        checkWindow(day, here, found);
        checkBlocks(day, here, found);
    }
}

} // namespace pabellon::rules
