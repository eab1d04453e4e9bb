#include "ui/common/icons.h"

#include "ui/common/theme.h"

#include <QPainter>
#include <QSvgRenderer>

namespace pabellon {

QIcon themedIcon(const QString& name, const QColor& colour) {
    QSvgRenderer drawing(":/icons/" + name + ".svg");
    const auto drawn = [&drawing](int size, const QColor& ink) {
        QPixmap picture(size, size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        drawing.render(&painter);
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(picture.rect(), ink);
        return picture;
    };
    QIcon icon;
    for (const int size : {16, 20, 40}) {
        icon.addPixmap(drawn(size, colour.isValid() ? colour : theme().text));
        icon.addPixmap(drawn(size, theme().tint(theme().mutedText, 0.5)), QIcon::Disabled);
    }
    return icon;
}

} // namespace pabellon
