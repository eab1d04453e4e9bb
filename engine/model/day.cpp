#include "engine/model/day.h"

#include <algorithm>

namespace pabellon {

Status Case::statusOrMark() const {
    const auto mark = origins.find("postponed");
    return status == Status::planned && mark != origins.end() && mark->second == "hand" ? Status::postponed : status;
}

bool Block::admits(const Case& item) const {
    const auto lists = [](const std::vector<std::string>& names, const std::string& name) {
        return !name.empty() && std::ranges::find(names, name) != names.end();
    };
    return released || lists(specialties, item.specialty) || lists(surgeons, item.surgeon);
}

double Day::emergencyRate() const {
    if (settings.emergencyRate)
        return *settings.emergencyRate;
    const auto counts = [](const Case& item) {
        return !item.emergency && (item.status == Status::planned || item.status == Status::postponed);
    };
    return 0.04 * static_cast<double>(std::ranges::count_if(cases, counts));
}

bool Day::mayPostpone(const Case& item) const {
    return settings.allowPostponing && settings.model != Model::makespan && !item.mustBeDone() && !item.pin.any() &&
           !item.actual.entered();
}

} // namespace pabellon
