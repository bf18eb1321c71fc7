#pragma once

#include <array>
#include <string>
#include <vector>

#include "app/cli/clash_files.h"
#include "app/cli/render_files.h"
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
};

struct CutRequest {
    std::string file;
    std::array<double, 4> plane{};
    std::string above;  ///< Empty if that half is not wanted.
    std::string below;
    std::string section;
};

struct ScriptRequest {
    std::string file;
    std::vector<std::string> arguments;
};

void printInfo(const InfoRequest& request);
void convertFile(const ConvertRequest& request);
void combineFiles(const Operation& operation, const BooleanRequest& request);
void cutFile(const CutRequest& request);
/// True if any two parts overlap.
bool printClashes(const ClashRequest& request);
void renderPicture(const RenderRequest& request);
void runScriptFile(const ScriptRequest& request);

}  // namespace pinion
