#pragma once

#include "app/cli/support/declaring.h"

/// Each is declared in a file of its own, beside the work that it does. That throws Error for a failure.
namespace pinion {

void addInfo(CLI::App& app);
void addConvert(CLI::App& app);
/// The booleans and `hull`.
void addCombiners(CLI::App& app);
void addCut(CLI::App& app);
void addClash(CLI::App& app);
void addRender(CLI::App& app);
void addRun(CLI::App& app, const std::vector<std::string>& scriptArguments);
/// Takes off what follows `run SCRIPT`, which no parser may see.
std::vector<std::string> takeScriptArguments(std::vector<std::string>& words);
/// It must come last, to know the others.
void addHelpSubcommand(CLI::App& app);

inline void addSubcommands(CLI::App& app, const std::vector<std::string>& scriptArguments) {
    addInfo(app);
    addConvert(app);
    addCombiners(app);
    addCut(app);
    addClash(app);
    addRender(app);
    addRun(app, scriptArguments);
    addHelpSubcommand(app);
}

}  // namespace pinion
