#pragma once

#include <QIcon>

namespace pabellon {

/// One of resources/icons, named without its ending, drawn in this colour or else in the theme's text colour.
QIcon themedIcon(const QString& name, const QColor& colour = {});

} // namespace pabellon
