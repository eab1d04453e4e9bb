#pragma once

#include <QObject>

#include <memory>

namespace pabellon::test {

using TestFactory = std::unique_ptr<QObject> (*)();

bool registerTest(const char* sourceFile, TestFactory factory);

/// Runs `PROGRAM FILE_STEM [Qt Test arguments]`, or every test given no arguments. Tests run in English, with the
/// user's settings and data folders replaced by empty temporary ones.
int runRegistered(int argc, char** argv);

} // namespace pabellon::test

/// Registers a Qt Test class under the name of its file.
#define PABELLON_TEST(Class)                                                                                           \
    const bool registered##Class = pabellon::test::registerTest(                                                       \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
