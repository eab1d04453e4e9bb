#pragma once

#include "app/command.h"

namespace pabellon {

/// Every subcommand, worded in the current language.
std::vector<Command> allCommands();

/// The value of `--language`, which is needed before anything else can be worded. Empty if it is not given.
QString languageFlag(const QStringList& words);

/// Reads the words that follow a command's name. Throws InputError.
Arguments parseArguments(const Command& command, const QStringList& words);

void printProgramHelp();
void printCommandHelp(const Command& command);

} // namespace pabellon
