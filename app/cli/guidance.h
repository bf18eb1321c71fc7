#pragma once

#include <string>
#include <vector>

#include "app/cli/manual/manual.h"

/// What is wrong with a call, in plain words. CLI11 would say it in its own terms, and suggest nothing.
namespace pinion {

/// Throws CLI::ValidationError if the first word is no subcommand, nor could be a file for the window.
void refuseUnknownSubcommand(const Manual& program, const std::string& word);

/// Throws CLI::ValidationError unless the words after a subcommand's name fit its synopsis. Their values are not read.
void refuseMisfits(const Manual& command, const std::vector<std::string>& words);

}  // namespace pinion
