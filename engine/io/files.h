#pragma once

#include "engine/model/message.h"

#include <QByteArray>
#include <QString>

namespace pabellon {

/// Throws InputError, naming the file and the cause, if it cannot be read or holds more than `maxBytes`.
QByteArray readFile(const QString& path, qint64 maxBytes);

/// All or nothing: on a failure the old file stays whole, and InputError names the file and the cause.
void writeFile(const QString& path, const QByteArray& bytes);

/// Each message with the file's name before it.
std::vector<Message> namingFile(const QString& path, const std::vector<Message>& messages);

} // namespace pabellon
