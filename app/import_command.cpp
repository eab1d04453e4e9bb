#include "app/console.h"
#include "app/day_input.h"
#include "app/list_input.h"
#include "engine/io/day_file.h"
#include "engine/io/files.h"
#include "engine/io/profile.h"

#include <QCoreApplication>

namespace pabellon {
namespace {

struct ImportText {
    Q_DECLARE_TR_FUNCTIONS(ImportText)
};

ExitStatus runImport(const Arguments& arguments) {
    refuseOverwritingInput(arguments, "save-profile");
    const Day day = dayFrom(arguments);
    if (arguments.has("save-profile"))
        writeFile(arguments.text("save-profile"), profileToJson(profileOf(day)));
    if (arguments.has("output"))
        writeDayFile(arguments.text("output"), day);
    if (!arguments.has("output") || arguments.has("json"))
        printBytes(dayToJson(day));
    return exitDone;
}

} // namespace

Command importCommand() {
    return {"import", ImportText::tr("Read a list, and print it as a day file"), ImportText::tr("LIST"),
            Options{{"output", ImportText::tr("DAY"), ImportText::tr("Save the day instead of printing it")},
                    {"json", "", ImportText::tr("Print it even when it is saved")},
                    {"save-profile", ImportText::tr("FILE"), ImportText::tr("Save the day's theatre as a profile")}} +
                dayOptions(),
            runImport};
}

} // namespace pabellon
