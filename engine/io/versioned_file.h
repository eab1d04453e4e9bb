#pragma once

#include "engine/io/files.h"
#include "engine/io/json/field_reader.h"
#include "engine/model/limits.h"

/// What the files of the profile and of the catalogue share.
namespace pabellon {

/// Throws InputError unless the object says that it is of this format, in a version up to this one.
void requireFormat(FieldReader& field, ReadingLog& log, const std::string& format, int newestVersion);

/// Parses a file's bytes, and names the file in any refusal.
template <class Parse>
auto parseFile(const QString& path, Parse parse) {
    const QByteArray bytes = readFile(path, limits::dayFileBytes);
    try {
        return parse(bytes);
    } catch (const InputError& error) {
        throw InputError(namingFile(path, error.messages()));
    }
}

} // namespace pabellon
