#pragma once

#include <QCoreApplication>

class QWidget;

namespace pabellon {

/// What the Help menu opens.
class Help {
    Q_DECLARE_TR_FUNCTIONS(Help)

public:
    /// In the current language, in a window that can stay open beside the main one.
    static void showGuide(QWidget* parent);
    static void showKeys(QWidget* parent);
    static void showAbout(QWidget* parent);
};

} // namespace pabellon
