#include "engine/search/sequences/sequence_search.h"

#include "engine/search/evolution.h"
#include "engine/search/sequences/objective.h"
#include "engine/search/sequences/step_writer.h"

namespace pabellon {
namespace {

class SequenceOperators {
public:
    struct Individual {
        Sequences sequences;
        double fitness = infinity;
        /// Infinite if it breaks a rule.
        double objective = infinity;
    };

    SequenceOperators(const Problem& problem, const SearchTask& task, const Ablation& without)
        : problem_(problem), task_(task), without_(without),
          objective_(problem.settings().model == Model::makespan ? makespanObjective(problem)
                                                                 : costObjective(problem, task)) {}

    std::vector<Individual> founders() const {
        Random random(deriveSeed(task_.seed, "founders"));
        std::vector<Individual> founders{rated(create(random).sequences)};
        const Booker booker(problem_);
        for (const Schedule& schedule : task_.startFrom) {
            RoomLists lists = roomListsOf(problem_, schedule);
            std::vector<int>& postponed = lists.emplace_back();
            for (int job = 0; job < problem_.jobCount(); ++job)
                if (!schedule[job].booked())
                    postponed.push_back(job);
            // Earlier starts may be worth keeping, or may have suited only the earlier settings.
            Sequences sequences = completeSequences(problem_, lists, random);
            founders.push_back(rated(sequences));
            booker.holdBackTo(schedule, sequences);
            founders.push_back(rated(sequences));
            if (task_.expired())
                break;
        }
        return founders;
    }

    Individual create(Random& random) const { return {completeSequences(problem_, agreedLists(problem_), random)}; }

    Individual cross(const Individual& first, const Individual& second, Random& random) const {
        // Repairs differ in a few early choices, which a fresh start from the agreed table makes anew.
        if (problem_.hasAgreed() && random.chance(0.6))
            return create(random);
        return {crossSequences(problem_, first.sequences, second.sequences, random)};
    }

    std::int64_t improve(Individual& child, const Budget& budget, Random& random) const {
        LocalSearchSettings settings = objective_->localSearch(random);
        if (without_.move)
            settings.mix.at(*without_.move) = 0;
        const std::int64_t moves =
            improveSequences(problem_, child.sequences, *objective_->evaluator(random), settings, budget, random);
        child = rated(child.sequences);
        return moves;
    }

    static bool alike(const Individual& first, const Individual& second) {
        return sequenceDistance(first.sequences, second.sequences) < 0.1;
    }
    std::int64_t firstBudget() const { return without_.populations ? endless : 2000; }
    std::int64_t fullBudget() const {
        return without_.populations
                   ? endless
                   : std::max<std::int64_t>(firstBudget(), std::int64_t{problem_.hasAgreed() ? 20 : 100} *
                                                               problem_.jobCount() * problem_.jobCount());
    }
    bool unbeatable(const Individual& best) const {
        return best.objective <= objective_->lowerBound().value_or(-infinity) + timeTolerance;
    }

    void report(const Individual& best) const {
        if (best.objective == infinity)
            return;
        objective_->noteBest(best.objective);
        task_.report(scheduleOf(best.sequences), best.objective, objective_->lowerBound());
    }

    SearchOutcome outcomeOf(const std::vector<Individual>& survivors) const {
        const Individual& best = survivors.front();
        if (best.objective == infinity)
            return {.unplaced = timesOf(best.sequences).missed};
        SearchOutcome outcome{.best = scheduleOf(best.sequences),
                              .objective = best.objective,
                              .lowerBound = objective_->lowerBound(),
                              .optimal = unbeatable(best)};
        for (auto other = survivors.begin() + 1; other != survivors.end() && other->objective < infinity; ++other)
            outcome.runnersUp.push_back(scheduleOf(other->sequences));
        return outcome;
    }

private:
    static constexpr std::int64_t endless = 1'000'000'000'000;

    StartTimes timesOf(const Sequences& sequences) const {
        StartTimes times;
        Booker(problem_).book(sequences, times);
        return times;
    }

    Individual rated(const Sequences& sequences) const {
        constexpr double worseThanAnyTable = 1e100;
        const StartTimes times = timesOf(sequences);
        if (!times.missed.empty())
            return {sequences, worseThanAnyTable * times.shortfall};
        const Objective::Rating rating = objective_->rate(sequences, times);
        return {sequences, rating.fitness, rating.objective};
    }

    Schedule scheduleOf(const Sequences& sequences) const {
        const StartTimes times = timesOf(sequences);
        StepWriter writer(problem_);
        writer.write(sequences, times);
        return writer.schedule(sequences, times);
    }

    const Problem& problem_;
    const SearchTask& task_;
    const Ablation& without_;
    std::unique_ptr<Objective> objective_;
};

} // namespace

SearchOutcome searchSequences(const Problem& problem, const SearchTask& task) {
    return searchSequencesWithout({}, problem, task);
}

SearchOutcome searchSequencesWithout(const Ablation& without, const Problem& problem, const SearchTask& task) {
    if (problem.jobs.empty())
        return {.best = Schedule(), .objective = 0};
    const SequenceOperators operators(problem, task, without);
    SearchTask needed = task;
    if (std::ranges::all_of(problem.jobs, [](const Job& job) {
            return job.entered != none || (job.startPinned && job.rooms.size() == 1);
        }))
        needed.iterations = 0;
    Evolution evolution(operators, needed, operators.founders());
    SearchOutcome outcome = operators.outcomeOf(evolution.run());
    outcome.tablesScored = evolution.movesMade();
    return outcome;
}

} // namespace pabellon
