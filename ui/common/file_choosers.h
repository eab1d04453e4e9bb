#pragma once

#include <QStringList>

class QWidget;

/// File dialogs that start in the folder where the last list was. Each returns nothing if it is cancelled.
namespace pabellon {

QString chooseFileToOpen(QWidget* parent, const QString& title, const QString& filter);
QString chooseSheetFile(QWidget* parent, const QString& title);

/// Each filter ends in its one pattern, such as `(*.csv)`, which a name with no ending takes.
QString chooseFileToSave(QWidget* parent, const QString& title, const QString& name, const QStringList& filters);

} // namespace pabellon
