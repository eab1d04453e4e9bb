#pragma once

#include "ui/tradeoffs/running/studies.h"

#include <QComboBox>

namespace pabellon {

/// Chooses the current table or a kept alternative, and offers to keep the current one or to read one from a file.
class TableChooser : public QComboBox {
    Q_OBJECT

public:
    enum class Offers { givenTables, optimisersToo };

    TableChooser(Studies& studies, Offers offers, int choice = currentTable);

    /// As `Studies::tableOf` takes it.
    int choice() const { return choice_; }
    void choose(int choice);

    /// Keeps and chooses the table of a day file or a result. Throws InputError.
    void readFrom(const QString& path);

Q_SIGNALS:
    void chosen(int choice);

private:
    void fill();
    void act(int entry);

    Studies& studies_;
    Offers offers_;
    int choice_;
};

} // namespace pabellon
