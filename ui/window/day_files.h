#pragma once

#include "engine/io/examples.h"
#include "ui/document/planner.h"
#include "ui/document/recovery.h"

#include <QMap>

class QWidget;

namespace pabellon {

/// Opens, saves and replaces the document's day, asking before anything could be lost.
class DayFiles : public QObject {
    Q_OBJECT

public:
    DayFiles(Document& document, Planner& planner, QWidget* window);

    /// Offers to save unsaved work. False if the user would rather stay.
    bool mayLeaveDay();

    void newDay();
    void chooseAndOpen();
    /// A day file or a list. Returns whether it opened.
    bool open(const QString& path);
    void openExample(Example example);
    /// Opens the example again in the present language, if that is what is open and it is untouched.
    void translateExample();
    /// Runs an import dialog, and takes its day as one undo step.
    void import(const std::function<std::optional<Day>()>& dialog);
    void startNextDay();
    /// Offers the work that a crash left behind, if any. Returns whether it was taken.
    bool offerRescue();

    bool save();
    bool chooseAndSave();
    bool saveAs(const QString& path);

Q_SIGNALS:
    /// For the status bar.
    void reported(const QString& text);

private:
    bool openDayFile(const QString& path);
    void planIfBare();
    void remember(const QString& path);
    QString suggestedPath() const;

    Document& document_;
    Planner& planner_;
    QWidget* window_;
    Recovery recovery_;
    /// What each file held when it was last read or written here.
    QMap<QString, QByteArray> fingerprints_;
    bool showsExample_ = false;
};

} // namespace pabellon
