#include "ui/editors/fields/inputs.h"

#include "ui/common/plain_text.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QCompleter>
#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPointer>
#include <QToolButton>

namespace pabellon {
namespace {

/// A combo box that stays as narrow as its place, and lets the wheel scroll the form instead of changing its value.
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(QWidget* parent) : QComboBox(parent) {
        setFocusPolicy(Qt::StrongFocus);
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        setMaxVisibleItems(16);
    }

    void showPopup() override {
        constexpr int scrollBarRoom = 32;
        constexpr int widest = 520;
        view()->setMinimumWidth(std::min(view()->sizeHintForColumn(0) + scrollBarRoom, widest));
        QComboBox::showPopup();
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

/// Shows the ticked options, and drops down a menu to tick them in.
class TickBox : public ChoiceBox {
public:
    TickBox(QWidget* parent, std::function<void(QWidget*)> chosen) : ChoiceBox(parent), menu_(new TickMenu(this)) {
        connect(menu_, &QMenu::triggered, this, [this](const QAction* action) {
            if (const QString option = action->data().toString(); ticked_.removeAll(option) == 0)
                ticked_ << option;
            showTicked();
        });
        // Return triggers an item only after the menu has hidden.
        connect(
            menu_, &QMenu::aboutToHide, this, [this, react = std::move(chosen)] { react(this); }, Qt::QueuedConnection);
    }

    const QStringList& ticked() const { return ticked_; }

    void load(const QStringList& options, const QStringList& ticked, const QString& fallback) {
        if (menu_->isVisible())
            return;
        options_ = options + ticked;
        options_.removeDuplicates();
        ticked_ = ticked;
        fallback_ = fallback;
        showTicked();
    }

    void showPopup() override {
        menu_->clear();
        for (const QString& option : options_) {
            QAction* action = menu_->addAction(withoutMnemonics(option));
            action->setData(option);
            action->setCheckable(true);
            action->setChecked(ticked_.contains(option));
        }
        if (options_.isEmpty())
            menu_->addAction(QCoreApplication::translate("TickBox", "Add some on the Theatre page"))->setEnabled(false);
        menu_->setMinimumWidth(width());
        menu_->popup(mapToGlobal(rect().bottomLeft()));
    }

private:
    void showTicked() {
        clear();
        addItem(ticked_.isEmpty() ? fallback_ : ticked_.join(", "));
    }

    QMenu* menu_;
    QStringList options_;
    QStringList ticked_;
    QString fallback_;
};

class TypingCommitter : public QObject {
public:
    explicit TypingCommitter(QWidget* page) : QObject(page), page_(page) { qApp->installEventFilter(this); }

protected:
    bool eventFilter(QObject* target, QEvent* event) override {
        const bool command = event->type() == QEvent::Shortcut ||
                             (event->type() == QEvent::MouseButtonPress && qobject_cast<QToolButton*>(target)) ||
                             (event->type() == QEvent::Close && target == page_->window());
        if (!command)
            return false;
        if (const QPointer<QWidget> focus = QApplication::focusWidget();
            focus && page_->isAncestorOf(focus) && (lineOf(focus) || qobject_cast<QPlainTextEdit*>(focus))) {
            focus->clearFocus();
            if (focus && focus->isVisible())
                focus->setFocus();
        }
        return false;
    }

private:
    QWidget* page_;
};

QComboBox* makeChoiceBox(bool editable, QWidget* parent, const InputReactions& reactions) {
    auto* box = new ChoiceBox(parent);
    if (editable) {
        box->setEditable(true);
        box->setInsertPolicy(QComboBox::NoInsert);
        box->completer()->setCompletionMode(QCompleter::PopupCompletion);
        box->completer()->setFilterMode(Qt::MatchContains);
    }
    QObject::connect(box, &QComboBox::activated, box, [box, reactions] { reactions.chosen(box); });
    return box;
}

void loadChoices(QComboBox& box, const QStringList& options, const QString& value, const QString& fallback) {
    // Refilling would lose the selected text, just as the user may be about to type over it.
    if (box.isEditable() && box.hasFocus() && box.currentText() == value)
        return;
    box.clear();
    if (!box.isEditable() && !fallback.isEmpty())
        box.addItem(fallback, QString());
    for (const QString& option : options)
        box.addItem(option, option);
    if (!box.isEditable() && box.findData(value) < 0)
        box.addItem(value, value);
    box.setCurrentIndex(box.findData(value));
}

} // namespace

void TickMenu::mouseReleaseEvent(QMouseEvent* event) {
    if (QAction* action = actionAt(event->position().toPoint()); action && action->isCheckable())
        action->trigger();
    else
        QMenu::mouseReleaseEvent(event);
}

void TickMenu::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && activeAction() && activeAction()->isCheckable())
        activeAction()->trigger();
    else
        QMenu::keyPressEvent(event);
}

QWidget* makeInput(Input input, QWidget* parent, const InputReactions& reactions) {
    if (input == Input::choices)
        return new TickBox(parent, reactions.chosen);
    if (input == Input::flag) {
        auto* box = new QCheckBox(parent);
        QObject::connect(box, &QCheckBox::clicked, box, [box, reactions] { reactions.chosen(box); });
        return box;
    }
    if (input == Input::longText) {
        auto* edit = new QPlainTextEdit(parent);
        edit->setTabChangesFocus(true);
        edit->setFixedHeight(4 * edit->fontMetrics().lineSpacing());
        QObject::connect(edit, &QPlainTextEdit::textChanged, edit, [edit, reactions] { reactions.typed(edit); });
        return edit;
    }
    QWidget* widget = nullptr;
    if (input == Input::choice || input == Input::suggestion)
        widget = makeChoiceBox(input == Input::suggestion, parent, reactions);
    else
        widget = new QLineEdit(parent);
    if (const QLineEdit* line = lineOf(widget))
        QObject::connect(line, &QLineEdit::textEdited, widget, [widget, reactions] { reactions.typed(widget); });
    return widget;
}

void loadInput(QWidget* input, const EditField& field, const Day& day, int row) {
    const QSignalBlocker quiet(input);
    const QVariant value = field.get(day, row);
    const QString fallback = field.fallback ? field.fallback(day, row) : QString();
    if (auto* ticks = dynamic_cast<TickBox*>(input))
        ticks->load(field.options(day), value.toStringList(), fallback);
    else if (auto* box = qobject_cast<QComboBox*>(input); box && !box->view()->isVisible())
        loadChoices(*box, field.options(day), value.toString(), fallback);
    else if (auto* flag = qobject_cast<QCheckBox*>(input))
        flag->setChecked(value.toBool());
    else if (auto* edit = qobject_cast<QPlainTextEdit*>(input); edit && edit->toPlainText() != value.toString())
        edit->setPlainText(value.toString());
    if (QLineEdit* line = lineOf(input)) {
        line->setPlaceholderText(fallback);
        if (line->text() != value.toString())
            line->setText(value.toString());
        if (!input->hasFocus())
            line->setCursorPosition(0);
    }
}

QVariant valueOfInput(const QWidget* input) {
    if (const auto* ticks = dynamic_cast<const TickBox*>(input))
        return ticks->ticked();
    if (const auto* box = qobject_cast<const QComboBox*>(input))
        return box->isEditable() ? box->currentText() : box->currentData();
    if (const auto* flag = qobject_cast<const QCheckBox*>(input))
        return flag->isChecked();
    if (const auto* edit = qobject_cast<const QPlainTextEdit*>(input))
        return edit->toPlainText();
    return static_cast<const QLineEdit*>(input)->text();
}

QLineEdit* lineOf(QWidget* input) {
    const auto* box = qobject_cast<QComboBox*>(input);
    return box ? box->lineEdit() : qobject_cast<QLineEdit*>(input);
}

void commitTypingBeforeCommands(QWidget* page) {
    new TypingCommitter(page);
}

} // namespace pabellon
