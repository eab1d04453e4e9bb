#include "engine/search/timetable/search.h"

#include "engine/search/evolution.h"
#include "engine/search/timetable/goal.h"
#include "engine/search/timetable/programme_writer.h"

namespace pabellon {
namespace {

class TimetableSpecies {
public:
    struct Individual {
        Lineup lineup;
        double fitness = infinity;
        /// Infinite if it breaks a rule.
        double objective = infinity;
    };

    TimetableSpecies(const Problem& problem, const SearchTask& task, const Ablation& without)
        : problem_(problem), task_(task), without_(without),
          goal_(problem.settings().model == Model::makespan ? makespanGoal(problem) : costGoal(problem, task)) {}

    std::vector<Individual> founders() const {
        Random random(deriveSeed(task_.seed, "founders"));
        std::vector<Individual> founders{rated(create(random).lineup)};
        const Booker booker(problem_);
        for (const Plan& plan : task_.startFrom) {
            RoomLists lists = roomListsOf(problem_, plan);
            std::vector<int>& postponed = lists.emplace_back();
            for (int job = 0; job < problem_.jobCount(); ++job)
                if (!plan[job].booked())
                    postponed.push_back(job);
            // Earlier starts may be worth keeping, or may have suited only the earlier settings.
            Lineup lineup = completeLineup(problem_, lists, random);
            founders.push_back(rated(lineup));
            booker.holdBackTo(plan, lineup);
            founders.push_back(rated(lineup));
            if (task_.expired())
                break;
        }
        return founders;
    }

    Individual create(Random& random) const { return {completeLineup(problem_, {}, random)}; }

    Individual cross(const Individual& first, const Individual& second, Random& random) const {
        return {crossLineups(problem_, first.lineup, second.lineup, random)};
    }

    std::int64_t improve(Individual& child, const Stint& stint, Random& random) const {
        Cooling cooling = goal_->cooling(random);
        if (without_.move)
            cooling.mix.at(*without_.move) = 0;
        const std::int64_t moves = anneal(problem_, child.lineup, *goal_->judge(random), cooling, stint, random);
        child = rated(child.lineup);
        return moves;
    }

    static bool alike(const Individual& first, const Individual& second) {
        return lineupDistance(first.lineup, second.lineup) < 0.1;
    }
    std::int64_t firstStint() const { return without_.populations ? endless : 2000; }
    std::int64_t fullStint() const {
        return without_.populations ? endless
                                    : std::max<std::int64_t>(firstStint(), std::int64_t{100} * problem_.jobCount() *
                                                                               problem_.jobCount());
    }
    bool unbeatable(const Individual& best) const {
        return best.objective <= goal_->lowerBound().value_or(-infinity) + timeTolerance;
    }

    void report(const Individual& best) const {
        if (best.objective == infinity)
            return;
        goal_->noteBest(best.objective);
        task_.report(planOf(best.lineup), best.objective, goal_->lowerBound());
    }

    SearchOutcome outcomeOf(const std::vector<Individual>& survivors) const {
        const Individual& best = survivors.front();
        if (best.objective == infinity)
            return {.unplaced = timetableOf(best.lineup).missed};
        SearchOutcome outcome{.best = planOf(best.lineup),
                              .objective = best.objective,
                              .lowerBound = goal_->lowerBound(),
                              .optimal = unbeatable(best)};
        for (auto other = survivors.begin() + 1; other != survivors.end() && other->objective < infinity; ++other)
            outcome.runnersUp.push_back(planOf(other->lineup));
        return outcome;
    }

private:
    static constexpr std::int64_t endless = 1'000'000'000'000;

    Timetable timetableOf(const Lineup& lineup) const {
        Timetable timetable;
        Booker(problem_).book(lineup, timetable);
        return timetable;
    }

    Individual rated(const Lineup& lineup) const {
        constexpr double worseThanAnyTable = 1e100;
        const Timetable timetable = timetableOf(lineup);
        if (!timetable.missed.empty())
            return {lineup, worseThanAnyTable * timetable.shortfall};
        const Goal::Rating rating = goal_->rate(lineup, timetable);
        return {lineup, rating.fitness, rating.objective};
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
    const Ablation& without_;
    std::unique_ptr<Goal> goal_;
};

} // namespace

SearchOutcome searchTimetable(const Problem& problem, const SearchTask& task) {
    return searchTimetableWithout({}, problem, task);
}

SearchOutcome searchTimetableWithout(const Ablation& without, const Problem& problem, const SearchTask& task) {
    if (problem.jobs.empty())
        return {.best = Plan(), .objective = 0};
    const TimetableSpecies species(problem, task, without);
    Evolution evolution(species, task, species.founders());
    SearchOutcome outcome = species.outcomeOf(evolution.run());
    outcome.tablesScored = evolution.movesMade();
    return outcome;
}

} // namespace pabellon
