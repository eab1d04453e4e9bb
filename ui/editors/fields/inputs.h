#pragma once

#include "ui/editors/fields/edit_field.h"

#include <QMenu>

class QLineEdit;

/// The widgets in which grids and forms take a field's value.
namespace pabellon {

/// A menu that stays open while its items are ticked.
class TickMenu : public QMenu {
public:
    using QMenu::QMenu;

protected:
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

struct InputReactions {
    /// After each change to the text by the user.
    std::function<void(QWidget* input)> typed;
    /// When the user ticks or picks something.
    std::function<void(QWidget* input)> chosen;
};

QWidget* makeInput(Input input, QWidget* parent, const InputReactions& reactions);

/// Shows the field's value, options and fallback, with no reaction.
void loadInput(QWidget* input, const EditField& field, const Day& day, int row);

QVariant valueOfInput(const QWidget* input);

/// Null if the input takes no line of text.
QLineEdit* lineOf(QWidget* input);

/// Makes a shortcut, a tool button or the window's closing first commit what is being typed inside the page. None of
/// them moves the focus, so a save would otherwise miss it.
void commitTypingBeforeCommands(QWidget* page);

} // namespace pabellon
