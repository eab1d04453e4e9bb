#include "engine/io/versioned_file.h"

namespace pabellon {

void requireFormat(FieldReader& field, ReadingLog& log, const std::string& format, int newestVersion) {
    std::string stated;
    field("format", stated);
    if (stated != format)
        throw InputError(
            Message{PABELLON_TEXT("Engine", "This is another kind of file: its “format” must be “%1”."), {format}});
    int version = 0;
    field("version", version, Presence::required);
    if (version > newestVersion)
        log.errors.push_back(
            {PABELLON_TEXT("Engine",
                           "This file comes from a newer Pabellón (file version %1). Update the program to open it."),
             {version}});
    else if (version < 1 && log.errors.empty())
        log.errors.push_back({PABELLON_TEXT("Engine", "There is no version %1."), {version}});
    if (!log.errors.empty())
        throw InputError(log.errors);
}

} // namespace pabellon
