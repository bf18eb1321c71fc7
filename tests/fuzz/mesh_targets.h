#pragma once

#include <string>
#include <string_view>
#include <vector>

/// Where a format has several files, form feeds part them in one input.
namespace pinion::test {

std::vector<std::string> stlSamples();
std::vector<std::string> offSamples();
std::vector<std::string> objSamples();
std::vector<std::string> plySamples();
std::vector<std::string> threeMfSamples();

void parseStl(std::string_view bytes);
void parseOff(std::string_view bytes);
void parseObj(std::string_view bytes);
void parsePly(std::string_view bytes);
void parseThreeMf(std::string_view bytes);

}  // namespace pinion::test
