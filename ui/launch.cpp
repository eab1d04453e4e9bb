#include "ui/launch.h"

#include <QApplication>
#include <QMainWindow>

namespace pabellon {

void runWindow(const Launch& launch) {
    QMainWindow window;
    window.setWindowFilePath(launch.file);
    window.show();
    QApplication::exec();
}

} // namespace pabellon
