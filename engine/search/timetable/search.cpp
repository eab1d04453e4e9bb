#include "engine/search/timetable/search.h"

#include "engine/search/evolution.h"
#include "engine/search/timetable/annealing.h"
#include "engine/search/timetable/cost_judge.h"
#include "engine/search/timetable/makespan_bound.h"
#include "engine/search/timetable/makespan_judge.h"
#include "engine/simulation/moments.h"
#include <sstream>

namespace pabellon {
namespace {

double knob(const char* name, double value) {
    return getenv(name) ? atof(getenv(name)) : value;
}
MoveMix knobMix(MoveMix mix) {
    if (getenv("MIX")) {
        std::istringstream in(getenv("MIX"));
        for (int& m : mix)
            in >> m;
    }
    return mix;
}

/// Above the fitness of any lineup that meets the rules.
constexpr double brokenRules = 1e30;

class TimetableSpecies {
public:
    struct Individual {
        Lineup lineup;
        double fitness = infinity;
    };

    TimetableSpecies(const Problem& problem, const SearchTask& task)
        : problem_(problem), task_(task), makespan_(problem.settings().model == Model::makespan) {
        if (makespan_) {
            lowerBound_ = makespanLowerBound(problem);
            const Minutes grain = timeGrain(problem);
            step_ = grain > 0 ? grain : 0.01;
        } else {
            const int affordable = std::max(4 * batchSize, 1'000'000 / problem.jobCount());
            batches_ = drawBatches(
                problem, Sample::forSearch(task.seed, std::min(4 * problem.settings().scenarios, affordable)));
            step_ = problem.settings().slot;
        }
    }

    std::vector<Individual> founders() {
        Random random(deriveSeed(task_.seed, "founders"));
        std::vector<Individual> founders{create(random)};
        const Booker booker(problem_);
        for (const Plan& plan : task_.startFrom) {
            RoomLists lists = roomListsOf(problem_, plan);
            std::vector<int>& postponed = lists.emplace_back();
            for (int job = 0; job < problem_.jobCount(); ++job)
                if (!plan[job].booked())
                    postponed.push_back(job);
            // Earlier starts may be worth keeping, or may have suited only the earlier settings.
            founders.push_back({completeLineup(problem_, lists, random)});
            founders.push_back(founders.back());
            booker.holdBackTo(plan, founders.back().lineup);
        }
        if (!task_.startFrom.empty() && !makespan_) {
            for (const Placement& place : task_.startFrom.front())
                anchor_.rooms.push_back(place.room);
            anchor_.price = 0.005 * typicalCost();
        }
        for (Individual& founder : founders)
            founder.fitness = fitnessOf(founder.lineup);
        return founders;
    }

    Individual create(Random& random) const { return {completeLineup(problem_, {}, random)}; }

    Individual cross(const Individual& first, const Individual& second, Random& random) const {
        if (knob("NOGA", 0))
            return {first.lineup};
        return {crossLineups(problem_, first.lineup, second.lineup, random)};
    }

    std::int64_t improve(Individual& child, const Stint& stint, Random& random) const {
        std::int64_t moves = 0;
        if (makespan_) {
            MakespanJudge judge(problem_, lowerBound_, record_, step_);
            const double scale = typicalLength() / 100;
            moves = anneal(problem_, child.lineup, judge,
                           {knob("T0", 8) * scale, knob("T1", 1) * scale, knobMix({3, 6, 4, 4, 2, 0, 0, 0, 1}),
                            std::max(step_, 1.0)},
                           stint, random);
        } else {
            const int count = std::min({countOf(batches_), (int)knob("BATCHES", 8),
                                        (problem_.settings().scenarios + batchSize - 1) / batchSize});
            CostJudge judge(problem_,
                            std::span(batches_).subspan(count * random.below(countOf(batches_) / count), count),
                            anchor_, knob("LEE", 0.3) * typicalCost());
            const double scale = typicalCost() / 100;
            moves =
                anneal(problem_, child.lineup, judge,
                       {knob("T0", 15) * scale, knob("T1", 1.5) * scale, knobMix({4, 8, 4, 4, 3, 3, 1, 3, 1}), step_},
                       stint, random);
        }
        child.fitness = fitnessOf(child.lineup);
        return moves;
    }

    bool alike(const Individual& first, const Individual& second) const {
        return lineupDistance(first.lineup, second.lineup) < 0.1;
    }
    std::int64_t firstStint() const { return 1000; }
    std::int64_t fullStint() const {
        return std::max<std::int64_t>(2000,
                                      (std::int64_t)knob("FULL", 100) * problem_.jobCount() * problem_.jobCount());
    }
    bool unbeatable(const Individual& best) const {
        return makespan_ && objectiveOf(best) <= lowerBound_ + timeTolerance;
    }

    void report(const Individual& best) const {
        if (best.fitness >= brokenRules)
            return;
        if (makespan_)
            record_ = objectiveOf(best);
        task_.report(planOf(best.lineup), makespan_ ? record_ : best.fitness, lowerBound());
    }

    SearchOutcome outcomeOf(const std::vector<Individual>& survivors) const {
        SearchOutcome outcome{.lowerBound = lowerBound()};
        const Individual& best = survivors.front();
        if (best.fitness >= brokenRules) {
            outcome.unplaced = timetableOf(best.lineup).missed;
            return outcome;
        }
        outcome.best = planOf(best.lineup);
        outcome.objective = objectiveOf(best);
        outcome.optimal = unbeatable(best);
        for (auto other = survivors.begin() + 1; other != survivors.end() && other->fitness < brokenRules; ++other)
            outcome.runnersUp.push_back(planOf(other->lineup));
        return outcome;
    }

private:
    Minutes typicalLength() const {
        Minutes work = 0;
        for (const Job& job : problem_.jobs)
            work += job.length;
        return work / problem_.jobCount();
    }

    /// About what one case adds to the objective. Temperatures scale with it.
    double typicalCost() const {
        const Settings& settings = problem_.settings();
        double rate = 0;
        for (const Job& job : problem_.jobs)
            rate += (problem_.day.rooms[job.rooms.front()].cost +
                     job.weight * (settings.waitingCost + settings.overtimeCost)) /
                    3.25;
        return std::max(1e-9, typicalLength() * rate / problem_.jobCount() *
                                  blend(settings.theta, 1, 1 / std::sqrt(problem_.roomCount())));
    }

    std::optional<double> lowerBound() const { return makespan_ ? std::optional(lowerBound_) : std::nullopt; }

    Timetable timetableOf(const Lineup& lineup) const {
        Timetable timetable;
        Booker(problem_).book(lineup, timetable);
        return timetable;
    }

    double fitnessOf(const Lineup& lineup) const {
        const Timetable timetable = timetableOf(lineup);
        if (!timetable.missed.empty())
            return brokenRules * (1 + timetable.shortfall);
        if (!makespan_)
            return CostJudge(problem_, batches_, anchor_, 0).adopt(lineup, timetable);
        MakespanJudge judge(problem_, lowerBound_, infinity, step_);
        judge.adopt(lineup, timetable);
        return judge.merit();
    }

    double objectiveOf(const Individual& individual) const {
        if (individual.fitness >= brokenRules)
            return infinity;
        return makespan_ ? std::ranges::max(timetableOf(individual.lineup).roomEnd)
                         : individual.fitness - anchor_.costOf(individual.lineup);
    }

    Plan planOf(const Lineup& lineup) const {
        const Timetable timetable = timetableOf(lineup);
        ProgrammeWriter writer(problem_);
        writer.write(lineup, timetable);
        Plan plan(problem_.jobs.size());
        for (const int job : timetable.booked)
            plan[job] = {.room = lineup.listOf[job], .start = timetable.start[job], .units = writer.unitsOf(job)};
        return plan;
    }

    const Problem& problem_;
    const SearchTask& task_;
    bool makespan_;
    Minutes step_ = 1;
    Minutes lowerBound_ = 0;
    mutable Minutes record_ = infinity;
    std::vector<ScenarioBatch> batches_;
    Anchor anchor_;
};

} // namespace

SearchOutcome searchTimetable(const Problem& problem, const SearchTask& task) {
    if (problem.jobs.empty())
        return {.best = Plan(), .objective = 0};
    TimetableSpecies species(problem, task);
    Evolution evolution(species, task, species.founders());
    SearchOutcome outcome = species.outcomeOf(evolution.run());
    outcome.tablesScored = evolution.movesMade();
    return outcome;
}

} // namespace pabellon
