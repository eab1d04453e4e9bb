#include "tests/support/paths.h"

#include <QFileInfo>
#include <QProcess>

namespace pabellon::test {

QString sourcePath(const QString& relative) {
    return QStringLiteral(PABELLON_SOURCE_DIR "/") + relative;
}

QString outsideData(const QString& relative) {
    const QString path = qEnvironmentVariable("PABELLON_DATA", sourcePath("../shared")) + '/' + relative;
    return QFileInfo::exists(path) ? path : QString();
}

QString programPath() {
    return QStringLiteral(PABELLON_PROGRAM);
}

ProgramRun runProgram(const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C.UTF-8");
    environment.remove("LANGUAGE");
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(programPath(), arguments);
    const bool ended = process.waitForFinished(300'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace pabellon::test
