#pragma once

#include <QKeySequence>

#include <functional>

class QAction;
class QPushButton;
class QWidget;

namespace pabellon {

/// An action in the grid's context menu, whose shortcut works while the grid has the focus.
QAction* addGridAction(QWidget& grid, const QString& name, const QString& text, const QKeySequence& shortcut,
                       const std::function<void()>& run);

/// A button that triggers the action, and is enabled when it is.
QPushButton* buttonFor(QAction* action);

} // namespace pabellon
