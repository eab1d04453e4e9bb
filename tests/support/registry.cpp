#include "tests/support/registry.h"

#include "engine/io/language.h"

#include <QApplication>
#include <QFileInfo>
#include <QTemporaryDir>
#include <QTest>

#include <map>

namespace pabellon::test {
namespace {

std::map<QString, TestFactory>& registry() {
    static std::map<QString, TestFactory> factories;
    return factories;
}

} // namespace

bool registerTest(const char* sourceFile, TestFactory factory) {
    return registry().emplace(QFileInfo(QString::fromUtf8(sourceFile)).baseName(), factory).second;
}

int runRegistered(int argc, char** argv) {
    const QTemporaryDir home;
    for (const char* variable : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR"})
        qputenv(variable, home.path().toUtf8());
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QCoreApplication::setOrganizationName("pabellon");
    QCoreApplication::setApplicationName("pabellon");

    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    if (!wanted.isEmpty() && !registry().contains(wanted)) {
        qCritical("No test is registered as %s", qPrintable(wanted));
        return 1;
    }
    int failures = 0;
    for (const auto& [name, factory] : registry()) {
        if (!wanted.isEmpty() && name != wanted)
            continue;
        useLanguage("en");
        failures += QTest::qExec(factory().get(), arguments);
    }
    return failures == 0 ? 0 : 1;
}

} // namespace pabellon::test
