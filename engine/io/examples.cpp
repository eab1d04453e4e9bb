#include "engine/io/examples.h"

#include "engine/io/day_file.h"
#include "engine/io/language.h"

namespace pabellon {

Day exampleDay(Example example) {
    if (example == Example::madeUpDay)
        return readDayFile(":/examples/made_up_day_" + currentLanguage() + ".pabellon").day;
    return readDayFile(example == Example::thesisA ? ":/examples/thesis_a.pabellon" : ":/examples/thesis_b.pabellon")
        .day;
}

} // namespace pabellon
