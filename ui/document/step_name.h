#pragma once

#include <QString>

#include <functional>

namespace pabellon {

/// The name of an undo step. Given as a function that words it, it follows a change of language.
class StepName {
public:
    template <std::invocable Word>
    StepName(Word word) : word_(std::move(word)), text_(word_()) {} // NOLINT(google-explicit-constructor)
    StepName(QString text) : text_(std::move(text)) {}              // NOLINT(google-explicit-constructor)
    StepName(const char* text) : text_(text) {}                     // NOLINT(google-explicit-constructor)

    const QString& text() const { return text_; }
    /// In the present language, or else `otherwise`.
    QString reworded(const QString& otherwise) const { return word_ ? word_() : otherwise; }

private:
    std::function<QString()> word_;
    QString text_;
};

} // namespace pabellon
