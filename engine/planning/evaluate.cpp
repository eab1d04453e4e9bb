#include "engine/planning/evaluate.h"

#include "engine/planning/report.h"
#include "engine/simulation/simulated_day.h"

namespace pabellon {
namespace {

/// On a day under way, the given table says where the cases that have entered were booked.
Problem problemWith(Day day, const Table& table) {
    if (day.now) {
        day.agreed = day.agreedOrApproved();
        day.approved = false;
        day.table = table;
    }
    return Problem(std::move(day));
}

Schedule completeSchedule(const Problem& problem, const Table& table) {
    Schedule schedule = toSchedule(problem, table);
    chooseBedsAndUnits(problem, schedule);
    return schedule;
}

/// A schedule has no place for the fields of a booking that this version does not know.
Table withUnknownFields(Table table, const Table& original) {
    for (const Booking& given : original.bookings)
        if (!given.unknown.empty())
            if (const auto booking = std::ranges::find(table.bookings, given.caseId, &Booking::caseId);
                booking != table.bookings.end())
                booking->unknown = given.unknown;
    return table;
}

/// The table as given, mistakes included, with only the beds and units that it leaves open taken from the complete one.
Table withGapsFilled(Table table, const Table& complete) {
    for (Booking& booking : table.bookings) {
        if (const Booking* chosen = complete.find(booking.caseId)) {
            if (booking.bed.empty())
                booking.bed = chosen->bed;
            booking.units.insert(chosen->units.begin(), chosen->units.end());
        }
    }
    return table;
}

} // namespace

Evaluation evaluate(const Day& day, const Table& table, const EvaluateOptions& options) {
    const auto deadline = secondsAfter(std::chrono::steady_clock::now(), options.timeLimit);
    const auto enough = [&] { return options.stop.stop_requested() || std::chrono::steady_clock::now() >= deadline; };
    const Problem problem = problemWith(day, table);
    Evaluation evaluation;
    onThreads(options.threads,
              [&] { evaluation = reportOn(day, problem, {toSchedule(problem, table)}, options.seed, enough).front(); });
    addChecks(day, withGapsFilled(table, evaluation.table), evaluation);
    evaluation.table = withUnknownFields(evaluation.table, table);
    return evaluation;
}

Replay replay(const Day& day, const Table& table, int scenario, std::uint64_t seed) {
    const Problem problem = problemWith(day, table);
    const Schedule schedule = completeSchedule(problem, table);
    const Sample sample = Sample::forReport(seed, day.settings.reportScenarios);
    const auto simulated = SimulatedDay::of(problem, schedule);
    Replay result;
    result.cost = total(simulated->run(Scenarios(problem, sample, std::clamp(scenario, 0, sample.size - 1), 1), 0));
    for (int room = 0; room < problem.roomCount(); ++room) {
        for (const int job : simulated->lists()[room]) {
            const Trace::Visit& visit = simulated->trace().visits[job];
            result.visits.push_back({problem.day.cases[job].id, day.rooms[room].id, visit.cancelled, visit.entered,
                                     visit.surgeryEnd, visit.leftRoom, visit.roomClean,
                                     visit.bed == none ? std::string() : day.beds[visit.bed].id, visit.noShow});
        }
    }
    for (const Trace::Emergency& emergency : simulated->trace().emergencies)
        result.emergencies.push_back(
            {day.rooms[emergency.room].id, emergency.arrival, emergency.entered, emergency.finished});
    return result;
}

Table completed(const Day& day, const Table& table) {
    const Problem problem = problemWith(day, table);
    return withUnknownFields(toTable(problem, completeSchedule(problem, table)), table);
}

} // namespace pabellon
