#pragma once

#include <array>
#include <string>
#include <vector>

#include "app/cli/clash_files.h"
#include "app/cli/render_files.h"
#include "app/cli/terminal.h"
#include "app/operations/operation.h"

/// What each subcommand does, once its arguments are parsed. All throw Error for a failure.
namespace pinion {

struct InfoRequest {
    std::string file;
    bool json = false;
};

struct ConvertRequest {
    std::string file;
    std::string output;
    std::string encoding;
    bool each = false;
};

struct BooleanRequest {
    std::vector<std::string> files;
    std::string output;
    bool json = false;
};

struct CutRequest {
    std::string file;
    std::array<double, 4> plane{};
    std::string above;  ///< Empty if that half is not wanted.
    std::string below;
    std::string section;
    bool json = false;
};

struct ScriptRequest {
    std::string file;
    std::vector<std::string> arguments;
    bool types = false;  ///< Print the declarations instead.
};

void printInfo(const InfoRequest& request, Terminal& terminal);
void convertFile(const ConvertRequest& request, Terminal& terminal);
void combineFiles(const Operation& operation, const BooleanRequest& request, Terminal& terminal);
void cutFile(const CutRequest& request, Terminal& terminal);
/// True if any two parts overlap.
bool printClashes(const ClashRequest& request, Terminal& terminal);
void renderPicture(const RenderRequest& request, Terminal& terminal);
void runScriptFile(const ScriptRequest& request, Terminal& terminal);

}  // namespace pinion
