#include "engine/simulation/estimate.h"

#include "engine/model/random.h"

#include <tbb/parallel_for.h>

#include <cmath>
#include <numeric>

namespace pabellon {
namespace {

/// Each group of scenarios has a few evenly spaced moments at which an emergency may come. The groups' moments
/// interleave, so that together they cover the day.
void drawEmergencies(const Problem& problem, Random& random, ScenarioBatch& batch) {
    const double rate = problem.day.emergencyRate();
    if (rate <= 0 || problem.emergencyRooms.empty())
        return;
    constexpr int groups = batchSize / emergencyGroup;
    const auto [from, until] = emergencyPeriod(problem);
    const int momentsEach = static_cast<int>(std::ceil(1.5 * rate)) + 1;
    const int moments = groups * momentsEach;
    std::vector<int> lanes(emergencyGroup);
    std::iota(lanes.begin(), lanes.end(), 0);
    for (int moment = 0; moment < moments; ++moment) {
        ScenarioBatch::Emergency emergency{
            .arrival = static_cast<float>(from + (until - from) * (moment + random.uniform()) / moments),
            .firstScenario = moment % groups * emergencyGroup};
        const int comers = static_cast<int>(emergencyGroup * rate / momentsEach + random.uniform());
        random.shuffle(lanes);
        for (int comer = 0; comer < comers; ++comer)
            emergency.durations[lanes[comer]] =
                static_cast<float>(-problem.settings().emergencyMean * std::log((comer + random.uniform()) / comers));
        batch.emergencies.push_back(emergency);
    }
}

class PlainScenario {
public:
    PlainScenario(const StepList& stepList, const ScenarioBatch& batch, std::span<BatchRow> state, int scenario)
        : stepList_(stepList), batch_(batch), state_(state), scenario_(scenario) {}

    float run() {
        const int rooms = countOf(stepList_.rooms);
        for (int row = 0; row < stepList_.rowCount; ++row)
            at(row) = row < rooms ? stepList_.rooms[row].opens : longAgo;
        auto emergency = batch_.emergencies.begin();
        for (const StepList::Step& step : stepList_.steps) {
            for (; emergency != batch_.emergencies.end() && emergency->arrival <= step.time; ++emergency)
                serve(*emergency);
            step.needsBed ? takeBed(step) : enter(step);
        }
        for (; emergency != batch_.emergencies.end(); ++emergency)
            serve(*emergency);
        for (int room = 0; room < rooms; ++room) {
            const StepList::RoomTerms& terms = stepList_.rooms[room];
            cost_ += terms.cost * (std::min(at(room), terms.close) - terms.opens);
        }
        return cost_;
    }

private:
    float& at(int row) { return state_[row].values[scenario_]; }
    float& surgeryEnd(int room) { return at(countOf(stepList_.rooms) + room); }

    float lateCost(int room, float from, float until) const {
        const StepList::RoomTerms& terms = stepList_.rooms[room];
        return stepList_.overtimeCost * std::max(0.0F, std::min(until, terms.limit) - std::max(from, terms.close)) +
               stepList_.additionalCost * std::max(0.0F, until - std::max(from, terms.limit));
    }

    void enter(const StepList::Step& step) {
        const StepList::JobTerms& job = stepList_.jobs[step.job];
        const auto queues = std::span(stepList_.queues).subspan(job.firstQueue, job.queueCount);
        float entry = std::max(step.time, at(step.room));
        for (const StepList::Queue& queue : queues)
            entry = std::max(entry, at(queue.row) - queue.lead);
        if (entry > step.cancelAfter && entry < step.cancelUntil) {
            cost_ += job.cancelCost;
            surgeryEnd(step.room) = longAgo;
            return;
        }
        const float end = entry + job.setup + batch_.surgery[step.job].values[scenario_];
        surgeryEnd(step.room) = end;
        at(step.room) = end + job.cleaning;
        for (const StepList::Queue& queue : queues)
            at(queue.row) = end + queue.pause;
        cost_ += job.weight * (stepList_.waitingCost * (entry - step.time) + lateCost(step.room, entry, at(step.room)));
    }

    void takeBed(const StepList::Step& step) {
        const StepList::JobTerms& job = stepList_.jobs[step.job];
        const float end = surgeryEnd(step.room);
        if (end == longAgo)
            return;
        int soonest = job.firstBedRow;
        for (int row = soonest + 1; row < job.firstBedRow + job.bedCount; ++row)
            soonest = at(row) < at(soonest) ? row : soonest;
        const float blocked = std::clamp(at(soonest) - end, 0.0F, job.recovery);
        at(soonest) = std::max(at(soonest), end + job.recovery);
        at(step.room) += blocked;
        cost_ += job.weight * lateCost(step.room, end + job.cleaning, end + job.cleaning + blocked);
    }

    void serve(const ScenarioBatch::Emergency& emergency) {
        const int lane = scenario_ - emergency.firstScenario;
        if (lane < 0 || lane >= emergencyGroup || emergency.durations[lane] <= 0)
            return;
        const auto entry = [&](int room) { return std::max(at(room), emergency.arrival); };
        const int room = *std::ranges::min_element(stepList_.emergencyRooms, {}, entry);
        at(room) = entry(room) + emergency.durations[lane];
    }

    const StepList& stepList_;
    const ScenarioBatch& batch_;
    std::span<BatchRow> state_;
    int scenario_;
    float cost_ = 0;
};

} // namespace

std::vector<ScenarioBatch> drawBatches(const Problem& problem, const Sample& sample) {
    std::vector<ScenarioBatch> batches((sample.size + batchSize - 1) / batchSize);
    tbb::parallel_for(0, countOf(batches), [&](int index) {
        const int firstOfRun = index / batchesPerRun * batchesPerRun;
        const Sample run{deriveSeed(sample.seed, firstOfRun),
                         std::min(batchesPerRun, countOf(batches) - firstOfRun) * batchSize};
        const Scenarios scenarios(problem, run, (index - firstOfRun) * batchSize, batchSize);
        ScenarioBatch& batch = batches[index];
        batch.surgery.resize(problem.jobs.size());
        for (int job = 0; job < problem.jobCount(); ++job)
            std::copy_n(scenarios.surgery(job), batchSize, batch.surgery[job].values.begin());
        Random random(deriveSeed(run.seed, index));
        drawEmergencies(problem, random, batch);
    });
    return batches;
}

BatchSums estimateBatchPlainly(const StepList& stepList, const ScenarioBatch& batch, const BatchRow& reference,
                               std::span<BatchRow> state, BatchRow& costs) {
    BatchSums sums;
    for (int scenario = 0; scenario < batchSize; ++scenario) {
        costs.values[scenario] = PlainScenario(stepList, batch, state, scenario).run();
        const double difference = costs.values[scenario] - reference.values[scenario];
        sums.difference += difference;
        sums.squares += difference * difference;
        sums.products += difference * reference.values[scenario];
    }
    return sums;
}

} // namespace pabellon
