#include "ui/editors/grid_actions.h"

#include <QAction>
#include <QPushButton>

namespace pabellon {

QAction* addGridAction(QWidget& grid, const QString& name, const QString& text, const QKeySequence& shortcut,
                       const std::function<void()>& run) {
    QAction* action = grid.addAction(text, shortcut, &grid, run);
    action->setObjectName(name);
    action->setShortcutContext(Qt::WidgetShortcut);
    return action;
}

QPushButton* buttonFor(QAction* action) {
    auto* button = new QPushButton(action->text());
    button->setObjectName(action->objectName());
    button->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
    button->setEnabled(action->isEnabled());
    // An action may disable its own button, which would hand the focus, and so Ctrl+Z, to the next field.
    QObject::connect(button, &QPushButton::clicked, action, [action] {
        static_cast<QWidget*>(action->parent())->setFocus();
        action->trigger();
    });
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

} // namespace pabellon
