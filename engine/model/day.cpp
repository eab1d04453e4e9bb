#include "engine/model/day.h"

namespace pabellon {

bool Day::mayPostpone(const Case& item) const {
    return settings.allowPostponing && settings.model != Model::makespan && !item.priority && !item.mustDo &&
           !item.pin.any();
}

} // namespace pabellon
