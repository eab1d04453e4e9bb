#include "engine/model/limits.h"
#include "engine/model/min_tree.h"
#include "engine/simulation/fact_player.h"

namespace pabellon {
namespace {

/// Each room's next event. A key packs the time, the kind and the room, so that comparing keys applies the rules for
/// ties.
class RoomEvents : public MinTree {
public:
    enum Kind : std::uint8_t { surgeryEnd, emergency, entry };
    using MinTree::MinTree;

    static Key key(Minutes time, Kind kind, int room) {
        static_assert(limits::rooms <= 256);
        constexpr double ticksPerMinute = 1 << 20;
        return static_cast<Key>(time * ticksPerMinute) * 1024 + kind * 256 + room;
    }
    static int roomOf(Key key) { return static_cast<int>(key & 255); }
    static Kind kindOf(Key key) { return static_cast<Kind>((key >> 8) & 3); }
};

/// Events in time order: cases wait for their room, team and units, patients for a bed, and emergencies for any room.
class IntegratedDay final : public SimulatedDay {
public:
    IntegratedDay(const Problem& problem, const Schedule& schedule)
        : SimulatedDay(problem, schedule), facts_(problem), places_(schedule.size()), queues_(problem.rowCount()),
          rooms_(problem.day.rooms.size()), events_(problem.roomCount()) {
        // One order serves every queue, so that even a table with overlaps cannot deadlock.
        for (const int job : inSurgeryOrder(problem, schedule)) {
            if (problem.jobs[job].entered != none)
                continue;
            const std::span<const Need> needs = problem.jobs[job].queues();
            for (int need = 0; need < countOf(needs); ++need)
                if (const int row = schedule[job].rows[need]; row != none)
                    places_[job].push_back({row, needs[need].lead, needs[need].pause});
            queues_[schedule[job].room].jobs.push_back(job);
            for (const QueuePlace& place : places_[job])
                queues_[place.row].jobs.push_back(job);
        }
        for (int room = 0; room < problem.roomCount(); ++room)
            lists_[room] = queues_[room].jobs;
        for (int entered = countOf(problem.entered) - 1; entered >= 0; --entered) {
            std::vector<int>& list = lists_[facts_.roomOf(entered)];
            list.insert(list.begin(), problem.entered[entered].index);
        }
        for (Queue& queue : queues_)
            queue.jobs.push_back(none);
    }

private:
    /// The jobs of a room, team or unit, in booked order and ending in `none`.
    struct Queue {
        std::vector<int> jobs;
        int position = 0;
        /// The job whose turn it is.
        int head = none;
        /// When the job before it entered or was cancelled.
        Minutes since = 0;
    };
    struct QueuePlace {
        int row = 0;
        Minutes lead = 0;
        Minutes pause = 0;
    };
    struct RoomState {
        int inSurgery = none;
        Minutes entry = 0;
    };

    void play(const Scenarios& scenarios, int scenario) override {
        scenarios_ = &scenarios;
        scenario_ = scenario;
        for (Queue& queue : queues_) {
            queue.position = 0;
            advance(queue, -infinity);
        }
        facts_.play(scenarios, scenario, state_, trace_);
        for (int entered = 0; entered < countOf(problem_.entered); ++entered)
            if (problem_.entered[entered].inSurgery)
                startSurgery(problem_.entered[entered].index, facts_.roomOf(entered));
        for (int room = 0; room < problem_.roomCount(); ++room)
            scheduleEntry(room);

        const auto emergencies = scenarios.emergencies(scenario);
        for (auto emergency = emergencies.begin();;) {
            const RoomEvents::Key event = events_.least();
            if (emergency != emergencies.end() && servesBefore(*emergency, event))
                ++emergency;
            else if (event == RoomEvents::never)
                return;
            else if (RoomEvents::kindOf(event) == RoomEvents::surgeryEnd)
                leaveRoom(RoomEvents::roomOf(event));
            else
                enter(RoomEvents::roomOf(event));
        }
    }

    /// Gives the turn to the next patient who comes.
    void advance(Queue& queue, Minutes moment) {
        queue.since = moment;
        while ((queue.head = queue.jobs[queue.position++]) != none && scenarios_->noShow(queue.head, scenario_)) {
            const Minutes booked = schedule_[queue.head].start;
            trace_.visits[queue.head] = {booked, booked, booked, booked, none, true, true};
        }
    }

    bool servesBefore(const EmergencyArrival& emergency, RoomEvents::Key nextEvent) {
        if (RoomEvents::key(emergency.arrival, RoomEvents::emergency, 0) > nextEvent)
            return false;
        RoomEvents::Key soonest = RoomEvents::never;
        for (const int room : problem_.emergencyRooms)
            if (rooms_[room].inSurgery == none)
                soonest = std::min(soonest, RoomEvents::key(std::max<Minutes>(emergency.arrival, freeAt(room)),
                                                            RoomEvents::emergency, room));
        if (soonest >= nextEvent)
            return false;
        const int room = RoomEvents::roomOf(soonest);
        serveEmergency(emergency, room, std::max<Minutes>(emergency.arrival, freeAt(room)));
        scheduleEntry(room);
        return true;
    }

    void scheduleEntry(int room) {
        if (rooms_[room].inSurgery != none)
            return;
        const Queue& own = queues_[room];
        const int job = own.head;
        if (job == none)
            return events_.set(room, RoomEvents::never);
        const Minutes delay = job == lists_[room].front() ? scenarios_->startDelay(room, scenario_) : 0;
        Minutes entry = std::max({schedule_[job].start + delay, freeAt(room), own.since});
        for (const QueuePlace& place : places_[job]) {
            if (queues_[place.row].head != job)
                return events_.set(room, RoomEvents::never);
            entry = std::max({entry, queues_[place.row].since, freeAt(place.row) - place.lead});
        }
        rooms_[room].entry = entry;
        events_.set(room, RoomEvents::key(entry, RoomEvents::entry, room));
    }

    void enter(int room) {
        const int job = queues_[room].head;
        const Minutes entry = rooms_[room].entry;
        const Minutes surgeryEnd = entry + scenarios_->setup(job, scenario_) + scenarios_->surgery(job)[scenario_];
        const bool cancelled = cancelIfDue(job, entry);
        for (const QueuePlace& place : places_[job]) {
            if (!cancelled)
                freeAt(place.row) = std::max(freeAt(place.row), surgeryEnd + place.pause);
            advance(queues_[place.row], entry);
        }
        advance(queues_[room], entry);
        if (cancelled) {
            scheduleEntry(room);
        } else {
            trace_.visits[job] = {.entered = entry, .surgeryEnd = surgeryEnd};
            startSurgery(job, room);
        }
        for (const QueuePlace& place : places_[job])
            if (const int next = queues_[place.row].head; next != none && queues_[schedule_[next].room].head == next)
                scheduleEntry(schedule_[next].room);
    }

    void startSurgery(int job, int room) {
        rooms_[room].inSurgery = job;
        events_.set(room, RoomEvents::key(trace_.visits[job].surgeryEnd, RoomEvents::surgeryEnd, room));
    }

    void leaveRoom(int room) {
        const int job = std::exchange(rooms_[room].inSurgery, none);
        endSurgery(problem_, job, room, scenarios_->cleaning(job, scenario_), state_, trace_.visits[job]);
        scheduleEntry(room);
    }

    FactPlayer facts_;
    /// By job, its room aside.
    std::vector<std::vector<QueuePlace>> places_;
    /// By row.
    std::vector<Queue> queues_;
    std::vector<RoomState> rooms_;
    RoomEvents events_;
    const Scenarios* scenarios_ = nullptr;
    int scenario_ = 0;
};

} // namespace

std::unique_ptr<SimulatedDay> integratedDay(const Problem& problem, const Schedule& schedule) {
    return std::make_unique<IntegratedDay>(problem, schedule);
}

} // namespace pabellon
