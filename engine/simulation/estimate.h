#pragma once

#include "engine/simulation/scenarios.h"

/// The search's estimate of the `integrated` day. It takes the day's steps in booked order, which is the same in every
/// scenario, so that one vector instruction advances many scenarios. The exact day differs only where chance reorders
/// the claims on a bed, or an emergency overtakes a case that is already late.
namespace pabellon {

/// The scenarios of one kernel call. Their state fits in the first-level cache.
constexpr int batchSize = 64;
/// Scenarios in which an emergency may arrive at the same moment: one vector at its widest.
constexpr int emergencyGroup = 16;

struct alignas(64) BatchRow {
    std::array<float, batchSize> values{};
};

struct ScenarioBatch {
    struct alignas(64) Emergency {
        /// 0 in the scenarios where it does not come.
        std::array<float, emergencyGroup> durations{};
        float arrival = 0;
        int firstScenario = 0;
    };

    /// By job.
    std::vector<BatchRow> surgery;
    /// In order of arrival.
    std::vector<Emergency> emergencies;
};

/// Each run of this many batches is a Latin hypercube of its own, as a search often works on one run alone.
constexpr int batchesPerRun = 8;

/// At least `sample.size` scenarios.
std::vector<ScenarioBatch> drawBatches(const Problem& problem, const Sample& sample);

/// A schedule as the kernel reads it. Rows are positions in the state, which holds for each room, surgeon, unit and bed
/// the moment at which it is free.
struct StepList {
    struct RoomTerms {
        float opens = 0;
        float close = 0;
        float limit = 0;
        float cost = 0;
    };
    struct JobTerms {
        float setup = 0;
        float cleaning = 0;
        float recovery = 0;
        float weight = 0;
        float cancelCost = 0;
        int firstQueue = 0;
        int queueCount = 0;
        int firstBedRow = 0;
        /// 0 if waits for a bed are left out of the estimate.
        int bedCount = 0;
    };
    /// A job's use of a surgeon or a unit.
    struct Queue {
        int row = 0;
        /// How long after entering the job first needs it, and how long after the surgery it is free.
        float lead = 0;
        float pause = 0;
    };
    /// A job enters its room, or its surgery ends and it needs a bed.
    struct Step {
        float time = 0;
        int job = 0;
        int room = 0;
        bool needsBed = false;
        float cancelAfter = 0;
        float cancelUntil = 0;
    };

    float waitingCost = 0;
    float overtimeCost = 0;
    float additionalCost = 0;
    std::vector<RoomTerms> rooms;
    std::vector<int> emergencyRooms;
    std::vector<JobTerms> jobs;
    std::vector<Queue> queues;
    std::vector<Step> steps;
    /// Room r is free at row r, and its current surgery ends at row `rooms.size() + r`.
    int rowCount = 0;
};

/// Sums over a batch, of each scenario's cost less that of a reference schedule.
struct BatchSums {
    double difference = 0;
    double squares = 0;
    /// Of the difference times the reference's cost.
    double products = 0;
};

/// Before any time in the day.
constexpr float longAgo = -1e9F;

/// Writes each scenario's cost, postponing aside. `state` is scratch space of `rowCount` rows.
/// It runs on the widest vectors that this processor has.
BatchSums estimateBatch(const StepList& stepList, const ScenarioBatch& batch, const BatchRow& reference,
                        std::span<BatchRow> state, BatchRow& costs);

/// The same, a scenario at a time: the plain statement of what the kernel must compute.
BatchSums estimateBatchPlainly(const StepList& stepList, const ScenarioBatch& batch, const BatchRow& reference,
                               std::span<BatchRow> state, BatchRow& costs);

} // namespace pabellon
