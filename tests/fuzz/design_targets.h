#pragma once

#include <string>
#include <string_view>
#include <vector>

/// These go on to the outlines that a file describes, until a moment has passed.
namespace pinion::test {

std::vector<std::string> csgSamples();
std::vector<std::string> svgSamples();

void parseCsgDesign(std::string_view bytes);
void parseSvgDrawing(std::string_view bytes);

}  // namespace pinion::test
