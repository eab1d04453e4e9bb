#include "ui/window/day_files.h"

#include "engine/desk/next_day.h"
#include "engine/io/day_file.h"
#include "engine/io/wording.h"
#include "ui/common/plain_text.h"
#include "ui/common/preferences.h"
#include "ui/import/import_actions.h"

#include "ui/setup/saved_setup.h"
#include <QCryptographicHash>
#include <QFileDialog>
#include <QPushButton>
#include <QRegularExpression>
#include <QStandardPaths>

namespace pabellon {
namespace {

constexpr int recentFilesKept = 8;

/// Empty if the file cannot be read.
QByteArray fingerprintOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result()
                                                                                             : QByteArray();
}

QString usualFolder() {
    const QStringList recent = preferences::recentFiles.get();
    const QString folder = recent.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)
                                            : QFileInfo(recent.front()).path();
    return QFileInfo(folder).isDir() ? folder : QDir::homePath();
}

} // namespace

DayFiles::DayFiles(Document& document, Planner& planner, QWidget* window)
    : document_(document), planner_(planner), window_(window), recovery_(document) {
    connect(&document_, &Document::wasReset, this, [this] { showsExample_ = false; });
    connect(&recovery_, &Recovery::failed, this,
            [this] { Q_EMIT reported(tr("A safety copy of your work could not be written. Save it soon.")); });
}

bool DayFiles::mayLeaveDay() {
    if (!document_.isModified())
        return true;
    const auto answer = showMessage(window_, QMessageBox::Question, tr("Save the changes to this day?"),
                                    tr("If you don't, they will be lost."),
                                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void DayFiles::newDay() {
    if (mayLeaveDay())
        document_.reset(newDayFromProfile(window_));
}

void DayFiles::chooseAndOpen() {
    const QString filters =
        tr("Days and lists") +
        " (*.pabellon *.json *.xlsx *.xlsm *.xls *.ods *.fods *.htm *.html *.xml *.csv *.tsv *.txt);;" +
        tr("All files") + " (*)";
    if (const QString path = QFileDialog::getOpenFileName(window_, tr("Open a day or a list"), usualFolder(), filters);
        !path.isEmpty())
        open(path);
}

bool DayFiles::open(const QString& path) {
    if (!mayLeaveDay())
        return false;
    if (isDayFile(path))
        return openDayFile(QFileInfo(path).absoluteFilePath());
    const std::optional<Day> day = importListFile(window_, path);
    if (!day)
        return false;
    document_.reset(*day);
    document_.undoStack().resetClean();
    planIfBare();
    return true;
}

bool DayFiles::openDayFile(const QString& path) {
    try {
        const LoadedDay loaded = readDayFile(path, Validation::skip);
        // A wrong value opens to be mended, but a day past the limits would only bring the window to a halt.
        for (const Fault& fault : validate(loaded.day))
            if (fault.cause.id == MessageId::tooMany)
                throw InputError(fault.message);
        document_.reset(loaded.day, path);
        remember(path);
        planIfBare();
        if (!loaded.warnings.empty())
            showError(window_, tr("The day is open, but some of its fields were not understood."), loaded.warnings);
        return true;
    } catch (const InputError& error) {
        showError(window_, tr("The day could not be opened."), error.messages());
        return false;
    }
}

void DayFiles::openExample(Example example) {
    if (!mayLeaveDay())
        return;
    document_.reset(exampleDay(example));
    showsExample_ = example == Example::madeUpDay;
    planIfBare();
}

void DayFiles::translateExample() {
    if (showsExample_ && document_.undoStack().count() == 0 && document_.path().isEmpty())
        openExample(Example::madeUpDay);
}

void DayFiles::import(const std::function<std::optional<Day>()>& dialog) {
    if (!mayLeaveDay())
        return;
    if (const std::optional<Day> day = dialog()) {
        document_.replace(tr("Import a list"), *day);
        planIfBare();
    }
}

void DayFiles::startNextDay() {
    planner_.cancel();
    if (!document_.evaluation() || !mayLeaveDay())
        return;
    document_.replace(tr("Start the next day"), nextDay(document_.day(), nextWorkingDate(document_.day())));
    Q_EMIT reported(tr("%n postponed case(s) carried over.", nullptr, static_cast<int>(document_.day().cases.size())));
}

void DayFiles::planIfBare() {
    if (!document_.day().table)
        planner_.follow();
}

bool DayFiles::offerRescue() {
    while (const std::optional<Recovery::Rescue> rescue = Recovery::findRescue()) {
        const QString name = !rescue->path.isEmpty() ? QFileInfo(rescue->path).fileName() : toQt(rescue->day.name);
        QMessageBox box(QMessageBox::Question, "Pabellón", {}, QMessageBox::Discard, window_);
        box.setTextFormat(Qt::PlainText);
        box.setText(tr("Pabellón did not close properly. Recover the work that was not saved?") + "\n\n" +
                    (name + '\n' + QLocale().toString(rescue->time, QLocale::ShortFormat)).trimmed());
        QPushButton* recover = box.addButton(tr("Recover"), QMessageBox::AcceptRole);
        QPushButton* later = box.addButton(tr("Ask me next time"), QMessageBox::RejectRole);
        box.setDefaultButton(recover);
        box.setEscapeButton(later);
        box.exec();
        if (box.clickedButton() == recover) {
            recovery_.restore(*rescue);
            // Only a file that is older than the rescued work is sure to hold nothing newer.
            if (!rescue->path.isEmpty() && QFileInfo(rescue->path).lastModified() <= rescue->time)
                remember(rescue->path);
            return true;
        }
        if (box.clickedButton() == later || !Recovery::discard(*rescue))
            break;
    }
    return false;
}

bool DayFiles::save() {
    const QString path = document_.path();
    if (path.isEmpty())
        return chooseAndSave();
    if (QFileInfo::exists(path) && fingerprintOf(path) != fingerprints_.value(path)) {
        QMessageBox box(QMessageBox::Warning, "Pabellón", {}, QMessageBox::Cancel, window_);
        box.setTextFormat(Qt::PlainText);
        box.setText(
            tr("%1 has been changed by someone else since you opened it. Overwriting it would lose their changes.")
                .arg(QFileInfo(path).fileName()));
        QPushButton* copy = box.addButton(tr("Save under another name…"), QMessageBox::AcceptRole);
        const QPushButton* overwrite = box.addButton(tr("Overwrite"), QMessageBox::DestructiveRole);
        box.setDefaultButton(copy);
        box.exec();
        if (box.clickedButton() != overwrite)
            return box.clickedButton() == copy && chooseAndSave();
    }
    return saveAs(path);
}

QString DayFiles::suggestedPath() const {
    if (!document_.path().isEmpty())
        return document_.path();
    const Day& day = document_.day();
    const QString name =
        toQt(day.date.empty() ? day.name : day.date).remove(QRegularExpression(R"([\\/:*?"<>|])")).simplified();
    return QDir(usualFolder()).filePath((name.isEmpty() ? tr("day") : name.left(80)) + ".pabellon");
}

bool DayFiles::chooseAndSave() {
    QFileDialog dialog(window_, tr("Save the day"), suggestedPath(), tr("Pabellón days") + " (*.pabellon)");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pabellon");
    return dialog.exec() == QDialog::Accepted && saveAs(dialog.selectedFiles().constFirst());
}

bool DayFiles::saveAs(const QString& path) {
    // What is saved is what stays on screen.
    planner_.cancel();
    try {
        writeDayFile(path, document_.day());
    } catch (const InputError& error) {
        showError(window_, tr("The day was not saved."), error.messages());
        return false;
    }
    document_.markSaved(path);
    remember(path);
    Q_EMIT reported(tr("Saved as %1.").arg(QFileInfo(path).fileName()));
    return true;
}

void DayFiles::remember(const QString& path) {
    fingerprints_[path] = fingerprintOf(path);
    QStringList recent = preferences::recentFiles.get();
    recent.removeAll(path);
    recent.prepend(path);
    preferences::recentFiles.set(recent.mid(0, recentFilesKept));
}

} // namespace pabellon
