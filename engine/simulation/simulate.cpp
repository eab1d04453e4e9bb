#include "engine/simulation/simulate.h"

#include "engine/simulation/tally.h"

#include <tbb/enumerable_thread_specific.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>

namespace pabellon {

std::vector<Simulation> simulate(const Problem& problem, const std::vector<Schedule>& schedules, const Sample& sample,
                                 const std::function<bool()>& enough) {
    using Tallies = std::vector<Tally>;
    const auto emptyTallies = [&] {
        Tallies tallies;
        for (const Schedule& schedule : schedules)
            tallies.emplace_back(problem, schedule);
        return tallies;
    };
    const int blockSize = std::clamp(8192 / std::max(problem.jobCount(), 1), 16, 256);
    int next = 0;
    const auto nextBlock = [&](tbb::flow_control& control) {
        if (next >= sample.size || (next > 0 && enough()))
            control.stop();
        return std::exchange(next, next + blockSize);
    };

    tbb::enumerable_thread_specific<std::vector<std::unique_ptr<SimulatedDay>>> daysOfThread;
    const auto runBlock = [&](int first) {
        auto& days = daysOfThread.local();
        while (days.size() < schedules.size())
            days.push_back(SimulatedDay::of(problem, schedules[days.size()]));
        const Scenarios scenarios(problem, sample, first, std::min(blockSize, sample.size - first));
        Tallies tallies = emptyTallies();
        for (std::size_t schedule = 0; schedule < schedules.size(); ++schedule)
            for (int scenario = 0; scenario < scenarios.count(); ++scenario)
                tallies[schedule].add(*days[schedule], days[schedule]->run(scenarios, scenario),
                                      first + scenario < Tally::detailedScenarios);
        return tallies;
    };

    Tallies whole = emptyTallies();
    const auto mergeBlock = [&whole](const Tallies& block) {
        for (std::size_t schedule = 0; schedule < whole.size(); ++schedule)
            whole[schedule].merge(block[schedule]);
    };
    tbb::parallel_pipeline(2 * tbb::this_task_arena::max_concurrency(),
                           tbb::make_filter<void, int>(tbb::filter_mode::serial_in_order, nextBlock) &
                               tbb::make_filter<int, Tallies>(tbb::filter_mode::parallel, runBlock) &
                               tbb::make_filter<Tallies, void>(tbb::filter_mode::serial_in_order, mergeBlock));

    std::vector<Simulation> figures;
    for (const Tally& tally : whole)
        figures.push_back(tally.figures());
    return figures;
}

} // namespace pabellon
