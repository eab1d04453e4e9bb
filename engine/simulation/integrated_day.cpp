#include "engine/model/limits.h"
#include "engine/model/min_tree.h"
#include "engine/simulation/simulated_day.h"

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

/// Events in time order: cases wait for their room, surgeon and units, patients for a bed, and emergencies for any
/// room.
class IntegratedDay final : public SimulatedDay {
public:
    IntegratedDay(const Problem& problem, const Schedule& schedule)
        : SimulatedDay(problem, schedule), queuePlaces_(schedule.size()), leaderCount_(schedule.size()),
          rooms_(problem.day.rooms.size()), events_(problem.roomCount()), bedFree_(problem.day.beds.size()) {
        // One order serves every queue, so that even a table with overlaps cannot deadlock.
        const auto surgeryStart = [&](int job) { return schedule[job].start + problem.jobs[job].setup; };
        std::vector<int> order = inBookedOrder(schedule);
        std::ranges::stable_sort(order, {}, surgeryStart);
        for (std::vector<int>& list : lists_)
            list.clear();
        Queues queues;
        for (const int job : order) {
            const Job& item = problem.jobs[job];
            lists_[schedule[job].room].push_back(job);
            if (item.surgeon != none)
                joinQueue(queues, problem.unitCount() + item.surgeon, job, item.surgeonRest, item.setup);
            for (int need = 0; need < countOf(item.resources); ++need)
                if (const int unit = schedule[job].units[need]; unit != none)
                    joinQueue(queues, unit, job, problem.day.resources[item.resources[need]].turnaround, 0);
        }
        queueFree_.resize(queues.size());
    }

private:
    /// A job's place in the queue of a surgeon or a unit.
    struct QueuePlace {
        int queue = 0;
        /// Rest or turnaround after this job's surgery.
        Minutes pause = 0;
        int next = none;
        /// How long before the queue is free the next job may enter its room.
        Minutes nextLead = 0;
    };
    struct RoomState {
        int position = 0;
        bool inSurgery = false;
        Minutes entry = 0;
    };

    /// By owner, the units first and then the surgeons: the queue's number and the last job to join it.
    using Queues = std::map<int, std::pair<int, int>>;

    void joinQueue(Queues& queues, int owner, int job, Minutes pause, Minutes lead) {
        auto& [queue, last] = queues.try_emplace(owner, countOf(queues), none).first->second;
        if (last != none) {
            QueuePlace& before = *std::ranges::find(queuePlaces_[last], queue, &QueuePlace::queue);
            before.next = job;
            before.nextLead = lead;
            ++leaderCount_[job];
        }
        last = job;
        queuePlaces_[job].push_back({queue, pause});
    }

    void play(const Scenarios& scenarios, int scenario) override {
        leadersLeft_ = leaderCount_;
        readyAt_.resize(schedule_.size());
        for (int job = 0; job < countOf(schedule_); ++job)
            readyAt_[job] = schedule_[job].start;
        std::ranges::fill(queueFree_, -infinity);
        std::ranges::fill(bedFree_, -infinity);
        for (int room = 0; room < problem_.roomCount(); ++room) {
            rooms_[room] = {};
            scheduleEntry(room);
        }

        const auto emergencies = scenarios.emergencies(scenario);
        for (auto emergency = emergencies.begin();;) {
            const RoomEvents::Key event = events_.least();
            if (emergency != emergencies.end() && servesBefore(*emergency, event))
                ++emergency;
            else if (event == RoomEvents::never)
                return;
            else if (RoomEvents::kindOf(event) == RoomEvents::surgeryEnd)
                endSurgery(RoomEvents::roomOf(event));
            else
                enter(RoomEvents::roomOf(event), scenarios, scenario);
        }
    }

    bool servesBefore(const EmergencyArrival& emergency, RoomEvents::Key nextEvent) {
        if (RoomEvents::key(emergency.arrival, RoomEvents::emergency, 0) > nextEvent)
            return false;
        RoomEvents::Key soonest = RoomEvents::never;
        for (const int room : problem_.emergencyRooms)
            if (!rooms_[room].inSurgery)
                soonest = std::min(soonest, RoomEvents::key(std::max<Minutes>(emergency.arrival, roomFree_[room]),
                                                            RoomEvents::emergency, room));
        if (soonest >= nextEvent)
            return false;
        const int room = RoomEvents::roomOf(soonest);
        serveEmergency(emergency, room, std::max<Minutes>(emergency.arrival, roomFree_[room]));
        scheduleEntry(room);
        return true;
    }

    int currentJob(int room) const {
        return rooms_[room].position < countOf(lists_[room]) ? lists_[room][rooms_[room].position] : none;
    }

    void scheduleEntry(int room) {
        const int job = currentJob(room);
        if (job == none || leadersLeft_[job] > 0) {
            events_.set(room, RoomEvents::never);
            return;
        }
        // The room's last entry time stands for the moment at which its previous case was cancelled.
        RoomState& state = rooms_[room];
        state.entry = std::max({readyAt_[job], roomFree_[room], state.position > 0 ? state.entry : -infinity});
        events_.set(room, RoomEvents::key(state.entry, RoomEvents::entry, room));
    }

    void enter(int room, const Scenarios& scenarios, int scenario) {
        const int job = currentJob(room);
        const Minutes entry = rooms_[room].entry;
        const Minutes surgeryEnd = entry + problem_.jobs[job].setup + scenarios.surgery(job)[scenario];
        const bool cancelled = cancelIfDue(job, entry);
        if (cancelled) {
            ++rooms_[room].position;
            scheduleEntry(room);
        } else {
            trace_.visits[job] = {.entered = entry, .surgeryEnd = surgeryEnd};
            rooms_[room].inSurgery = true;
            events_.set(room, RoomEvents::key(surgeryEnd, RoomEvents::surgeryEnd, room));
        }
        for (const QueuePlace& place : queuePlaces_[job]) {
            if (!cancelled)
                queueFree_[place.queue] = surgeryEnd + place.pause;
            if (place.next == none)
                continue;
            readyAt_[place.next] = std::max({readyAt_[place.next], entry, queueFree_[place.queue] - place.nextLead});
            if (const int nextRoom = schedule_[place.next].room;
                --leadersLeft_[place.next] == 0 && currentJob(nextRoom) == place.next)
                scheduleEntry(nextRoom);
        }
    }

    void endSurgery(int room) {
        const int job = currentJob(room);
        const Job& item = problem_.jobs[job];
        Trace::Visit& visit = trace_.visits[job];
        visit.leftRoom = visit.surgeryEnd;
        if (item.bedKind != none) {
            const Minutes recovered = visit.surgeryEnd + item.recovery;
            Minutes soonest = recovered;
            for (const int bed : problem_.bedsOfKind[item.bedKind]) {
                visit.bed = bedFree_[bed] < soonest ? bed : visit.bed;
                soonest = std::min(soonest, bedFree_[bed]);
            }
            visit.leftRoom = std::max(visit.surgeryEnd, soonest);
            if (visit.bed != none)
                bedFree_[visit.bed] = recovered;
        }
        roomFree_[room] = visit.roomClean = visit.leftRoom + item.cleaning;
        rooms_[room].inSurgery = false;
        ++rooms_[room].position;
        scheduleEntry(room);
    }

    std::vector<std::vector<QueuePlace>> queuePlaces_;
    std::vector<int> leaderCount_;

    std::vector<RoomState> rooms_;
    RoomEvents events_;
    std::vector<int> leadersLeft_;
    std::vector<Minutes> readyAt_;
    std::vector<Minutes> queueFree_;
    std::vector<Minutes> bedFree_;
};

} // namespace

std::unique_ptr<SimulatedDay> integratedDay(const Problem& problem, const Schedule& schedule) {
    return std::make_unique<IntegratedDay>(problem, schedule);
}

} // namespace pabellon
