#include "engine/cbc/cbc.h"

#include "engine/io/files.h"

#include <QElapsedTimer>
#include <QFile>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <algorithm>

namespace pabellon {
namespace {

/// The last bound in the log, less what its printing may have rounded up.
std::optional<double> boundInCbcLog(const QString& log) {
    static const QRegularExpression bound(R"(best possible (-?[0-9.]+(?:e[-+][0-9]+)?))");
    std::optional<double> last;
    for (auto matches = bound.globalMatch(log); matches.hasNext();)
        if (const double value = matches.next().captured(1).toDouble(); std::abs(value) < 1e15)
            last = value - 1e-5 * std::abs(value);
    return last;
}

/// After a line of status, each line is a position, a name, a value and a reduced cost.
std::map<std::string, double> valuesInCbcSolution(const QList<QByteArray>& lines) {
    std::map<std::string, double> values;
    for (const QByteArray& line : lines.mid(1))
        if (const QList<QByteArray> words = line.simplified().split(' '); words.size() >= 4)
            values[words[words.size() - 3].toStdString()] = words[words.size() - 2].toDouble();
    return values;
}

[[noreturn]] void failCbc(const QString& cause) {
    throw InputError(Message{PABELLON_TEXT("Engine", "The “cbc” program failed: %1"),
                             {cause.simplified().right(300).toStdString()}});
}

} // namespace

void CbcProgram::requireInstalled() const {
    if (QStandardPaths::findExecutable(name_).isEmpty())
        throw InputError(Message{PABELLON_TEXT(
            "Engine", "The “milp” solver needs the “cbc” program, which was not found. Install it (the package "
                      "coinor-cbc on Debian and Ubuntu), or use the “cp” solver.")});
}

MilpProgram::Answer CbcProgram::minimise(const std::string& lpFile, double seconds, const std::stop_token& stop) const {
    constexpr int pollMilliseconds = 5;
    requireInstalled();
    QElapsedTimer timer;
    timer.start();
    const auto elapsed = [&timer] { return static_cast<double>(timer.elapsed()) / 1000; };
    const QTemporaryDir folder;
    if (!folder.isValid())
        failCbc(folder.errorString());
    writeFile(folder.filePath("model.lp"), QByteArray::fromStdString(lpFile));

    // It overruns its own limit, and writes its solution only on ending by itself.
    const double ownLimit = std::clamp(0.85 * seconds - 0.1, 0.01, 1e8);
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.setStandardInputFile(QProcess::nullDevice());
    process.start(QStandardPaths::findExecutable(name_),
                  {"model.lp", "-timeMode", "elapsed", "-seconds", QString::number(ownLimit, 'f', 2),
                   "-integerTolerance", "1e-8", "-preprocess", "off", "-solve", "-solution", "solution.txt"});
    if (!process.waitForStarted())
        failCbc(process.errorString());
    while (process.state() != QProcess::NotRunning && !stop.stop_requested() && elapsed() < seconds)
        process.waitForFinished(pollMilliseconds);
    const bool cutShort = process.state() != QProcess::NotRunning;
    if (cutShort) {
        process.kill();
        process.waitForFinished();
    }

    const QString log = QString::fromLatin1(process.readAll());
    Answer answer{.lowerBound = boundInCbcLog(log)};
    // Ctrl-C on a terminal reaches the child too.
    if (cutShort || stop.stop_requested())
        return answer;
    QFile solution(folder.filePath("solution.txt"));
    if (process.exitStatus() != QProcess::NormalExit || !solution.open(QIODevice::ReadOnly))
        failCbc(log.isEmpty() ? process.errorString() : log);
    const QList<QByteArray> lines = solution.readAll().split('\n');
    const QByteArray& status = lines.front();
    const bool optimal = status.startsWith("Optimal");
    const bool infeasible = status.startsWith("Infeasible") || status.startsWith("Integer infeasible");
    // A step that its time limit interrupts can be reported as infeasible, so that is a proof only if it came earlier.
    answer.complete = (optimal || infeasible) && elapsed() < ownLimit;
    if (optimal || (status.startsWith("Stopped") && !status.contains("no integer solution")))
        answer.values = valuesInCbcSolution(lines);
    return answer;
}

} // namespace pabellon
