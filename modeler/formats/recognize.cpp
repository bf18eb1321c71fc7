#include "modeler/formats/recognize.h"

#include <algorithm>
#include <array>

#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

/// A reader has to recode all of UTF-16, so it is given just the start of that, up to a whole character.
std::string_view enoughToRecognize(std::string_view bytes) {
    std::size_t length = 1U << 16U;
    const std::size_t high = bytes.starts_with('\xFF') ? 1 : 2;
    if (length < bytes.size() && (static_cast<unsigned char>(bytes[length - high]) & 0xFCU) == 0xD8U) {
        length -= 2;
    }
    return bytes.substr(0, length);
}

}  // namespace

std::vector<std::string> firstWordsOf(std::string_view bytes) {
    constexpr std::size_t mostWords = 4;
    std::vector<std::string> words;
    if (TextReader::isText(bytes)) {
        TextReader reader(enoughToRecognize(bytes));
        for (const bool hasLine = reader.nextLine(); hasLine && words.size() < mostWords && reader.hasWord();) {
            words.emplace_back(reader.word());
        }
    }
    return words;
}

std::string firstWordOf(std::string_view bytes) {
    const std::vector<std::string> words = firstWordsOf(bytes);
    return words.empty() ? "" : words.front();
}

void refuseKnownStrangers(std::string_view start) {
    using Stranger = std::pair<std::string_view, std::string_view>;
    constexpr std::string_view page = "a web page. The download may have failed: fetch the file again";
    static constexpr std::array<Stranger, 8> strangers{{
        {"<!doctype html", page},
        {"<html", page},
        {"version https://git-lfs", "a Git LFS pointer. Run \"git lfs pull\" to get the file itself"},
        {"iso-10303", "STEP, which has curved surfaces. Export it as STL or 3MF from a CAD program"},
        {"gltf", "glTF, which is not supported. Export it as OBJ or PLY"},
        {"kaydara fbx", "FBX, which is not supported. Export it as OBJ or PLY"},
        {"\x1F\x8B\x08", "compressed with gzip. Unpack it first"},
        {"rar!", "a RAR archive. Unpack it first"},
    }};
    start.remove_prefix(std::min(start.find_first_not_of(" \t\r\n"), start.size()));
    for (const auto& [signature, what] : strangers) {
        if (matchesKeyword(start.substr(0, signature.size()), signature)) {
            throw Error("This is {}.", what);
        }
    }
}

}  // namespace pinion
