#include "app/command.h"

#include "engine/model/message.h"

namespace pabellon {

QString Arguments::text(const QString& name) const {
    const QStringList given = all(name);
    return given.isEmpty() ? QString() : given.last();
}

QStringList Arguments::all(const QString& name) const {
    const auto found = values.find(name);
    return found == values.end() ? QStringList() : found->second;
}

std::optional<double> Arguments::number(const QString& name, double least, double most) const {
    if (!has(name))
        return std::nullopt;
    bool read = false;
    const double value = text(name).toDouble(&read);
    if (read && value >= least && value <= most)
        return value;
    throw InputError(Message{PABELLON_TEXT("Engine", "--%1 takes a number from %3 to %4, not “%2”."),
                             {name.toStdString(), text(name).toStdString(), least, most}});
}

std::optional<qint64> Arguments::whole(const QString& name, qint64 least, qint64 most) const {
    if (!has(name))
        return std::nullopt;
    bool read = false;
    const qint64 value = text(name).toLongLong(&read);
    if (read && value >= least && value <= most)
        return value;
    throw InputError(
        Message{PABELLON_TEXT("Engine", "--%1 takes a whole number from %3 to the limit of %4, not “%2”."),
                {name.toStdString(), text(name).toStdString(), std::to_string(least), std::to_string(most)}});
}

} // namespace pabellon
