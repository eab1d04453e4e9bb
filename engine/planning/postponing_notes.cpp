#include "engine/planning/postponing_notes.h"

#include "engine/planning/obstacles.h"

namespace pabellon {
namespace {

/// The work asked of one surgeon, resource or kind of bed, or of all the rooms.
struct Workload {
    /// Takes the name, the work, the time there is, and how many of its cases are postponed.
    const char* pattern = nullptr;
    std::string name;
    Minutes available = 0;
    Minutes work = 0;
    std::vector<int> postponed;
};

std::vector<Workload> workloadsOf(const Problem& problem, const Schedule& schedule) {
    const Day& day = problem.day;
    const Minutes opens = std::ranges::min(day.rooms, {}, &Room::opens).opens;
    const Minutes closes = std::ranges::max(day.rooms, {}, &Room::close).close();
    std::vector<Workload> loads;
    for (const Surgeon& surgeon : day.surgeons)
        loads.push_back(
            {PABELLON_TEXT("Engine", "Surgeon %1 has %2 of work, and only %3 of regular time to do it in. This is why "
                                     "cases are postponed (%4 of theirs); more rooms would not help."),
             surgeon.id,
             std::max(0.0, std::min(surgeon.until.value_or(closes), closes) -
                               std::max(surgeon.from.value_or(opens), opens))});
    const int firstResource = countOf(loads);
    for (const Resource& resource : day.resources)
        loads.push_back({PABELLON_TEXT("Engine", "%1 is needed for %2, and its units have only %3 of regular time. "
                                                 "This is why cases are postponed (%4 that need it)."),
                         resource.id, resource.units * (closes - opens)});
    const int firstBedKind = countOf(loads);
    for (const std::vector<int>& beds : problem.bedsOfKind)
        loads.push_back({PABELLON_TEXT("Engine", "Beds of kind “%1” are needed for %2, and have only %3 of regular "
                                                 "time. This is why cases are postponed (%4 that need one)."),
                         beds.empty() ? std::string() : day.beds[beds.front()].kind, countOf(beds) * (closes - opens)});
    loads.push_back({PABELLON_TEXT(
        "Engine",
        "The list has %2 of work, and the rooms have only %3 of regular time. This is why cases are postponed (%4).")});
    for (const Room& room : day.rooms)
        loads.back().available += room.regular;

    for (int job = 0; job < problem.jobCount(); ++job) {
        const Job& item = problem.jobs[job];
        const auto claim = [&](Workload& load, Minutes minutes) {
            load.work += minutes;
            if (!schedule[job].booked())
                load.postponed.push_back(job);
        };
        if (whyUnbookable(problem, job))
            continue;
        claim(loads.back(), item.length);
        if (!booksEverything(day.settings.model))
            continue;
        if (item.surgeon != none)
            claim(loads[item.surgeon], item.mean + item.surgeonRest);
        for (const int resource : item.resources)
            claim(loads[firstResource + resource], item.setup + item.mean + day.resources[resource].turnaround);
        if (item.bedKind != none)
            claim(loads[firstBedKind + item.bedKind], item.recovery);
    }
    return loads;
}

} // namespace

std::vector<Message> postponingNotes(const Problem& problem, const Schedule& schedule) {
    std::vector<Message> notes;
    std::vector<int> unexplained;
    for (int job = 0; job < problem.jobCount(); ++job) {
        if (schedule[job].booked())
            continue;
        if (const auto cause = whyUnbookable(problem, job))
            notes.push_back(*cause);
        else
            unexplained.push_back(job);
    }
    if (unexplained.empty())
        return notes;

    std::vector<Workload> loads = workloadsOf(problem, schedule);
    std::ranges::stable_sort(loads, {}, [](const Workload& load) { return load.available / std::max(load.work, 1.0); });
    for (const Workload& load : loads) {
        const auto explains = [&load](int job) { return std::ranges::binary_search(load.postponed, job); };
        if (load.work > load.available && std::erase_if(unexplained, explains) > 0)
            notes.push_back(
                {load.pattern, {load.name, Duration{load.work}, Duration{load.available}, countOf(load.postponed)}});
    }
    if (!unexplained.empty()) {
        std::vector<std::string> ids(unexplained.size());
        std::ranges::transform(unexplained, ids.begin(), [&](int job) { return problem.day.cases[job].id; });
        notes.push_back({PABELLON_TEXT("Engine", "Postponed because no place was found that is worth its waiting, "
                                                 "overtime and risk at these settings: %1."),
                         {ids}});
    }
    return notes;
}

} // namespace pabellon
