#pragma once

#include "engine/studies/sweep.h"
#include "engine/studies/what_if.h"

#include <QByteArray>

namespace pabellon {

/// `points`, each with its `value`, its `curve` if there are several, and the fields of a result.
QByteArray sweepToJson(const Sweep& sweep);

/// `baseline`, and `points` by falling saving, each with its change, `saving`, `noise` and the fields of a result.
QByteArray whatIfToJson(const WhatIf& study);

} // namespace pabellon
