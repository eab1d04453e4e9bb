#include "engine/simulation/simulated_day.h"

namespace pabellon {
namespace {

/// Rooms are independent, and the k-th emergency goes to the k-th room that takes them.
class StochasticDay final : public SimulatedDay {
public:
    StochasticDay(const Problem& problem, const Schedule& schedule) : SimulatedDay(problem, schedule) {}

private:
    void play(const Scenarios& scenarios, int scenario) override {
        const auto emergencies = scenarios.emergencies(scenario);
        auto nextEmergency = emergencies.begin();
        for (int room = 0; room < problem_.roomCount(); ++room) {
            const bool getsOne = problem_.day.rooms[room].emergencies && nextEmergency != emergencies.end();
            playRoom(room, getsOne ? &*nextEmergency++ : nullptr, scenarios, scenario);
        }
    }

    void playRoom(int room, const EmergencyArrival* emergency, const Scenarios& scenarios, int scenario) {
        Minutes& freeAt = state_.freeAt[room];
        const auto serveIfArrivedBy = [&](Minutes moment) {
            if (emergency && emergency->arrival <= moment) {
                serveEmergency(*emergency, room, std::max<Minutes>(freeAt, emergency->arrival));
                emergency = nullptr;
            }
        };
        for (const int job : lists_[room]) {
            serveIfArrivedBy(std::max(freeAt, schedule_[job].start));
            const Minutes entry = std::max(freeAt, schedule_[job].start);
            if (cancelIfDue(job, entry))
                continue;
            const Job& item = problem_.jobs[job];
            const Minutes surgeryEnd = entry + item.setup + scenarios.surgery(job)[scenario];
            freeAt = surgeryEnd + item.cleaning;
            trace_.visits[job] = {entry, surgeryEnd, surgeryEnd, freeAt};
        }
        serveIfArrivedBy(infinity);
    }
};

} // namespace

std::unique_ptr<SimulatedDay> stochasticDay(const Problem& problem, const Schedule& schedule) {
    return std::make_unique<StochasticDay>(problem, schedule);
}

} // namespace pabellon
