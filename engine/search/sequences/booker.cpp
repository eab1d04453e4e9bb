#include "engine/search/sequences/booker.h"

#include "engine/model/limits.h"

#include <cmath>

namespace pabellon {
namespace {

/// What a miss counts for beyond its minutes, so that one job an hour late beats three that are each nearly on time.
constexpr Minutes shortfallOfAMiss = 30;

void recordMiss(StartTimes& times, int job, Minutes by) {
    times.missed.push_back(job);
    times.shortfall += shortfallOfAMiss + std::min<Minutes>(by, limits::durationMinutes);
}

} // namespace

Booker::Booker(const Problem& problem)
    : problem_(problem), beta_(problem.settings().model == Model::integrated ? problem.settings().beta : 0),
      slot_(problem.settings().model == Model::integrated ? problem.settings().slot : 0), cursors_(problem.roomCount()),
      readyRooms_(problem.roomCount()) {
    // Pools are laid out as surgeons, resources, kinds of bed and, last, emergency access.
    pools_.assign(problem.day.surgeons.size(), Pool(1));
    for (const Resource& resource : problem.day.resources)
        pools_.emplace_back(resource.units);
    for (const std::vector<int>& beds : problem.bedsOfKind)
        pools_.emplace_back(countOf(beds));
    pools_.emplace_back(std::max(0, countOf(problem.emergencyRooms) - 1));

    for (const Job& job : problem.jobs) {
        if (job.startPinned)
            pinnedJobs_.push_back(countOf(jobs_));
        addNeeds(job, jobs_.emplace_back(
                          JobTerms{.length = job.length,
                                   .variance = job.sd * job.sd,
                                   .earliest = job.earliest,
                                   .latest = std::min<Minutes>(job.latest, limits::timeMinutes) + timeTolerance / 2,
                                   .pinned = job.startPinned}));
    }
}

void Booker::addNeeds(const Job& job, JobTerms& terms) {
    const int firstResource = countOf(problem_.day.surgeons);
    const int firstBedKind = firstResource + countOf(problem_.day.resources);
    terms.firstNeed = countOf(needs_);
    if (job.surgeon != none)
        needs_.push_back({job.surgeon, job.setup, job.mean + job.surgeonRest});
    for (const int resource : job.resources)
        needs_.push_back(
            {firstResource + resource, 0, job.setup + job.mean + problem_.day.resources[resource].turnaround});
    if (job.bedKind != none)
        needs_.push_back({firstBedKind + job.bedKind, job.setup + job.mean, job.recovery});
    terms.endOfNeeds = countOf(needs_);
    if (const Minutes closed = job.length - problem_.settings().emergencyWait.value_or(infinity);
        closed > timeTolerance)
        needs_.push_back({countOf(pools_) - 1, 0, closed});
    terms.endOfNeedsInEmergencyRoom = countOf(needs_);
}

inline std::span<const Booker::Need> Booker::needsOf(int job, int room) const {
    const JobTerms& terms = jobs_[job];
    return {needs_.data() + terms.firstNeed,
            needs_.data() +
                (problem_.day.rooms[room].emergencies ? terms.endOfNeedsInEmergencyRoom : terms.endOfNeeds)};
}

inline Minutes Booker::onSlot(Minutes time) const {
    return slot_ > 0 ? slot_ * std::ceil((time - timeTolerance / 4) / slot_) + 0.0 : time;
}

inline Minutes Booker::readyTime(const RoomCursor& cursor, int job) const {
    const Minutes ready = std::max(cursor.free, jobs_[job].earliest);
    return beta_ > 0 && !jobs_[job].pinned ? std::max(ready, cursor.packedEnd + beta_ * std::sqrt(cursor.variance))
                                           : ready;
}

inline void Booker::occupy(RoomCursor& cursor, int job, Minutes start) const {
    cursor.free = start + jobs_[job].length;
    cursor.packedEnd += jobs_[job].length;
    cursor.variance += jobs_[job].variance;
}

inline Minutes Booker::firstFit(std::span<const Need> needs, Minutes from, Minutes now) {
    // Round and round the needs, until all of them in a row accept the start.
    for (std::size_t index = 0, accepted = 0; accepted < needs.size() && from < infinity;
         index = index + 1 == needs.size() ? 0 : index + 1) {
        const Need& need = needs[index];
        const Minutes wanted = from + need.offset;
        if (const Minutes free = pools_[need.pool].firstFree(wanted, need.length, now); free > wanted) {
            from = onSlot(free - need.offset);
            accepted = slot_ > 0 ? 0 : 1;
        } else {
            ++accepted;
        }
    }
    return from;
}

inline void Booker::hold(std::span<const Need> needs, Minutes start) {
    for (const Need& need : needs)
        pools_[need.pool].hold(start + need.offset, start + need.offset + need.length);
}

void Booker::reserveAhead(const Sequences& sequences, StartTimes& times) {
    for (Pool& pool : pools_)
        pool.clear();
    if (problem_.settings().emergencyWait)
        for (const int room : problem_.emergencyRooms)
            pools_.back().hold(-infinity, problem_.day.rooms[room].opens);
    for (const int job : pinnedJobs_) {
        const Minutes start = jobs_[job].earliest;
        const auto needs = needsOf(job, sequences.listOf[job]);
        const auto taken = [&](const Need& need) {
            return pools_[need.pool].firstFree(start + need.offset, need.length, -infinity) > start + need.offset;
        };
        if (std::ranges::any_of(needs, taken))
            recordMiss(times, job, jobs_[job].length);
        else
            hold(needs, start);
    }
}

inline void Booker::queueNext(const Sequences& sequences, int room) {
    RoomCursor& cursor = cursors_[room];
    const std::vector<int>& list = sequences.lists[room];
    if (cursor.position == countOf(list)) {
        readyRooms_.set(room, MinTree::never);
        return;
    }
    const int job = list[cursor.position++];
    // Pools forget the past, so time may not run backwards after a job that was dropped.
    const Minutes previousReady = std::exchange(cursor.ready, readyTime(cursor, job));
    if (!jobs_[job].pinned)
        cursor.ready = onSlot(std::max(cursor.ready + sequences.holdBack[job], previousReady));
    // Ties go by job and not by room, so that exchanging two equal rooms changes no start.
    static_assert(limits::cases <= 2048);
    readyRooms_.set(room, static_cast<MinTree::Key>(cursor.ready * (1 << 24)) * 2048 + job);
}

inline void Booker::bookJob(int job, int room, StartTimes& times) {
    RoomCursor& cursor = cursors_[room];
    const JobTerms& terms = jobs_[job];
    const auto needs = needsOf(job, room);
    const Minutes start = terms.pinned ? cursor.ready : firstFit(needs, cursor.ready, cursor.ready - timeTolerance / 4);
    if (start > terms.latest) {
        if (problem_.jobs[job].mayPostpone) {
            times.dropped.push_back(job);
            times.postponingCost += problem_.jobs[job].postponeCost;
            return;
        }
        recordMiss(times, job, start - terms.latest);
        if (start > limits::timeMinutes)
            return;
    }
    if (!terms.pinned)
        hold(needs, start);
    occupy(cursor, job, start);
    times.start[job] = terms.pinned ? terms.earliest : start;
    times.roomEnd[room] = cursor.free;
    times.booked.push_back(job);
}

void Booker::book(const Sequences& sequences, StartTimes& times) {
    times.start.assign(jobs_.size(), infinity);
    times.roomEnd.assign(cursors_.size(), -infinity);
    times.booked.clear();
    times.dropped.clear();
    times.missed.clear();
    times.shortfall = 0;
    times.postponingCost = 0;
    for (const int job : sequences.lists.back())
        times.postponingCost += problem_.jobs[job].postponeCost;
    reserveAhead(sequences, times);

    for (int room = 0; room < countOf(cursors_); ++room) {
        const Minutes opens = problem_.day.rooms[room].opens;
        cursors_[room] = {.free = opens, .packedEnd = opens, .ready = opens};
        queueNext(sequences, room);
    }
    while (readyRooms_.least() != MinTree::never) {
        const int job = static_cast<int>(readyRooms_.least() & 2047);
        const int room = sequences.listOf[job];
        bookJob(job, room, times);
        queueNext(sequences, room);
    }
}

void Booker::holdBackTo(const Schedule& schedule, Sequences& sequences) const {
    for (int room = 0; room < problem_.roomCount(); ++room) {
        const Minutes opens = problem_.day.rooms[room].opens;
        RoomCursor cursor{.free = opens, .packedEnd = opens};
        for (const int job : sequences.lists[room]) {
            const Minutes ready = readyTime(cursor, job);
            const Minutes wished =
                schedule[job].room == room ? std::min(schedule[job].start, jobs_[job].latest) : ready;
            sequences.holdBack[job] = wished > onSlot(ready) + timeTolerance ? wished - onSlot(ready) : 0;
            occupy(cursor, job, jobs_[job].pinned ? ready : onSlot(ready + sequences.holdBack[job]));
        }
    }
}

} // namespace pabellon
