#pragma once

#include <QProcessEnvironment>
#include <QString>

namespace pabellon::test {

/// A file of the checkout, such as `tests/data/thesis/references.jsonl`.
QString sourcePath(const QString& relative);

/// A file of the optional data folder: `$PABELLON_DATA`, or else `shared` beside the checkout. Empty if it is not
/// there, and the test then calls QSKIP.
QString outsideData(const QString& relative);

/// The built `pabellon`.
QString programPath();

struct ProgramRun {
    int status = -1;
    QString out;
    QString err;
};

/// Runs the built program to its end, in English unless the arguments say otherwise.
ProgramRun runProgram(const QStringList& arguments);

} // namespace pabellon::test
