#pragma once

#include "engine/planning/solve.h"
#include "engine/planning/workloads.h"

/// Answers to "why?". Each message is a whole sentence, and names cases by id, never by patient.
/// The functions that take a day throw InputError if it is not valid.
namespace pabellon {

enum class StartCause {
    /// The booking breaks a rule, so nothing else explains it.
    conflict,
    pin,
    opening,
    previousCase,
    margin,
    earliest,
    surgeonArrival,
    surgeon,
    resource,
    bed,
    emergencyAccess,
    /// No rule keeps it from starting earlier.
    slack,
    block,
    patient,
    /// It keeps its agreed start.
    agreed,
    /// The day is under way, and the case has entered or waits for the present to catch up.
    now
};

struct StartReason {
    StartCause cause = StartCause::slack;
    /// The room, surgeon, resource or kind of bed that it waits for, if any.
    std::string name;
    /// The other cases concerned.
    std::vector<std::string> cases;
    Message message;
};

/// What keeps a case from starting earlier in its room while the rest of the table stays as it is, by the rules of the
/// day's model. Nothing if the case is not booked. It takes no search or simulation.
std::optional<StartReason> explainStart(const Day& day, const Table& table, const std::string& caseId);

/// A booked case's chances of delay and of cancelling. Empty if the evaluation has no figures for it.
std::vector<Message> explainRisk(const Day& day, const Evaluation& evaluation, const std::string& caseId);

struct Keeping {
    /// The best table found once the case is marked must-do. Unset if there is none.
    std::optional<Evaluation> kept;
    /// Its objective less that of the given table, on the same scenarios.
    double extraCost = 0;
    /// Booked cases that it postpones instead.
    std::vector<std::string> displaced;
    /// Where the case would go and what that would cost, or why it cannot be kept. Empty after a stop.
    std::vector<Message> messages;
};

/// What it would take to do a case that the table leaves out. It runs `solve()`, or `replan()` on an agreed day, with
/// these options, starting from the table, so call it off the window's thread; `options.stop` ends it.
Keeping explainKeeping(const Day& day, const Table& table, const std::string& caseId, SolveOptions options = {});

struct Bottleneck {
    using Kind = Workload::Kind;

    Kind kind = Kind::rooms;
    /// The room, team, resource, specialty or kind of bed.
    std::string name;
    /// The minutes of it that the list needs, postponed cases included, and those that regular hours offer.
    Minutes needed = 0;
    Minutes available = 0;
    /// The minutes for which the table leaves rooms idle waiting for it.
    Minutes waits = 0;
    /// False if nothing is short, and this is merely the busiest part of the day.
    bool tight = false;
    std::vector<Message> messages;
};

/// Whichever has the highest (needed + waits) / available, among all that the day's model books. Nothing for a day with
/// no cases. It takes no search or simulation.
std::optional<Bottleneck> explainBottleneck(const Day& day, const Table& table);

} // namespace pabellon
