#pragma once

#include <QWidget>

namespace pabellon {

class Document;

/// The rooms, beds, surgeons, resources and blocks, beside a form for the day itself and the settings that have no
/// slider.
class TheatrePage : public QWidget {
    Q_OBJECT

public:
    explicit TheatrePage(Document& document, QWidget* parent = nullptr);

private:
    QWidget* makeBlockList();
    QWidget* makeSettingsCard();

    Document& document_;
};

} // namespace pabellon
