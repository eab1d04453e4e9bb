#include "ui/window/launch.h"

#include "engine/io/language.h"
#include "ui/common/preferences.h"
#include "ui/window/main_window.h"

#include <QApplication>

namespace pabellon {

void runWindow(const Launch& launch) {
    if (const QString remembered = preferences::language.get(); !launch.languageChosen && !remembered.isEmpty())
        useLanguage(remembered);
    QGuiApplication::setDesktopFileName("pabellon");
    {
        MainWindow window;
        window.show();
        QTimer::singleShot(0, &window, [&] { window.openFirstDay(launch); });
        QApplication::exec();
    }
    BackgroundJob::waitForAll();
}

} // namespace pabellon
