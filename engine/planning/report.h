#pragma once

#include "engine/model/schedule.h"
#include "engine/planning/evaluate.h"

#include <chrono>
#include <functional>

namespace pabellon {

/// Prices and simulates schedules on the same fresh scenarios, choosing beds and units where they are missing. The
/// problem is that of the day. The checker's findings are left for `addChecks()`.
std::vector<Evaluation> reportOn(const Day& day, const Problem& problem, std::vector<Schedule> schedules,
                                 std::uint64_t seed, const std::function<bool()>& enough);

void addChecks(const Day& day, const Table& table, Evaluation& evaluation);

/// Runs the work, and all the TBB tasks that it starts, on at most this many threads; 0 means every core.
void onThreads(int threads, const std::function<void()>& work);

std::chrono::steady_clock::time_point secondsAfter(std::chrono::steady_clock::time_point start,
                                                   std::optional<double> seconds);
double secondsSince(std::chrono::steady_clock::time_point start);

} // namespace pabellon
