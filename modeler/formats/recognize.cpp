#include "modeler/formats/recognize.h"

#include <algorithm>
#include <array>

#include "modeler/formats/obj.h"
#include "modeler/formats/stl.h"
#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

/// What people most often mistake for a mesh that Pinion reads.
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

bool isOffKeyword(std::string_view word) {
    word.remove_prefix(std::min(word.find_first_not_of("STCN4stcn"), word.size()));
    return matchesKeyword(word.substr(0, 3), "off") &&
           word.find_first_not_of("0123456789", 3) == std::string_view::npos;
}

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

std::string_view extensionByContent(std::string_view bytes) {
    if (hasSizeOfBinaryStl(bytes)) {
        return ".stl";
    }
    if (bytes.starts_with("PK\x03\x04")) {
        return ".3mf";
    }
    refuseKnownStrangers(bytes);
    if (!TextReader::isText(bytes)) {
        return {};  // The title of a binary STL may say anything.
    }
    TextReader reader(enoughToRecognize(bytes));
    const std::string_view word = reader.nextLine() ? reader.word() : "";
    if (matchesKeyword(word, "ply")) {
        return ".ply";
    }
    if (matchesKeyword(word.substr(0, 5), "solid")) {
        return ".stl";
    }
    if (isOffKeyword(word)) {
        return ".off";
    }
    return isObjKeyword(word) ? ".obj" : "";
}

std::string_view likelyExtension(std::string_view bytes) {
    constexpr std::size_t stlHeader = 84;
    constexpr std::size_t stlFacet = 50;
    if (!TextReader::isText(bytes)) {
        return bytes.size() > stlHeader && (bytes.size() - stlHeader) % stlFacet == 0 ? ".stl" : "";
    }
    TextReader reader(enoughToRecognize(bytes));
    const auto hasCount = [&] { return parsed<Index>(reader.word()).has_value(); };
    return reader.nextLine() && hasCount() && hasCount() && hasCount() && !reader.hasWord() ? ".off" : "";
}

}  // namespace pinion
