#include "modeler/formats/text_reader.h"

#include <algorithm>
#include <charconv>

namespace pinion {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view littleEndianMark = "\xFF\xFE";
constexpr std::string_view bigEndianMark = "\xFE\xFF";

bool isUtf16(std::string_view bytes) {
    return bytes.starts_with(littleEndianMark) || bytes.starts_with(bigEndianMark);
}

/// Only names and comments can hold characters beyond ASCII, so those need not survive.
std::string asciiOfUtf16(std::string_view bytes) {
    const std::size_t low = bytes.starts_with(littleEndianMark) ? 0 : 1;
    std::string text;
    for (std::size_t at = 2; at + 1 < bytes.size(); at += 2) {
        text += bytes[at + 1 - low] == 0 ? bytes[at + low] : '?';
    }
    return text;
}

bool isLineEnd(char c) {
    return c == '\n' || c == '\r';
}

/// Control characters count, because old programs end a file with NUL or Ctrl-Z.
bool isBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

template <class Number>
bool parseWhole(std::string_view word, Number& number) {
    if (word.starts_with('+') && !word.starts_with("+-")) {
        word.remove_prefix(1);
    }
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    return error == std::errc() && end == word.data() + word.size();
}

std::string quotedWord(std::string_view word) {
    constexpr std::size_t longest = 32;
    std::string shown(word.substr(0, longest));
    std::ranges::replace_if(shown, [](unsigned char c) { return c > '~'; }, '?');
    return fmt::format("\"{}{}\"", shown, word.size() > longest ? "..." : "");
}

}  // namespace

TextReader::TextReader(std::string_view bytes) : text_(bytes) {
    if (isUtf16(bytes)) {
        narrowed_ = asciiOfUtf16(bytes);
        text_ = narrowed_;
    } else if (bytes.starts_with(utf8Mark)) {
        text_.remove_prefix(utf8Mark.size());
    }
}

bool TextReader::isText(std::string_view bytes) {
    constexpr std::size_t sample = 128;
    return isUtf16(bytes) || bytes.substr(0, sample).find('\0') == std::string_view::npos;
}

void TextReader::skipToLineEnd() {
    while (at_ < text_.size() && !isLineEnd(text_[at_])) {
        ++at_;
    }
}

bool TextReader::nextLine() {
    if (std::exchange(started_, true)) {
        skipToLineEnd();
    }
    const std::size_t lastLine = at_;
    while (!hasWord()) {
        skipToLineEnd();
        if (at_ == text_.size()) {
            at_ = lastLine;  // A text that stops short is at fault where it stops.
            return false;
        }
        ++at_;
    }
    return true;
}

bool TextReader::hasWord() {
    while (at_ < text_.size() && isBlank(text_[at_]) && !isLineEnd(text_[at_])) {
        ++at_;
    }
    return at_ < text_.size() && !isLineEnd(text_[at_]) && text_[at_] != '#';
}

std::string_view TextReader::word() {
    if (!hasWord()) {
        return {};
    }
    const std::size_t start = at_;
    while (at_ < text_.size() && !isBlank(text_[at_]) && text_[at_] != '#') {
        ++at_;
    }
    return text_.substr(start, at_ - start);
}

Index TextReader::index(std::string_view what) {
    const std::string_view digits = word();
    Index value = 0;
    if (!parseWhole(digits, value)) {
        failExpecting(what, digits);
    }
    return value;
}

double TextReader::toNumber(std::string_view word, std::string_view what) const {
    double value = 0;
    if (!parseWhole(word, value) || !std::isfinite(value)) {
        failExpecting(what, word);
    }
    return value;
}

Vec3 TextReader::point(PrecisionGauge& gauge) {
    Vec3 point{};
    for (int axis = 0; axis < 3; ++axis) {
        const std::string_view digits = word();
        point[axis] = toNumber(digits, "a coordinate");
        gauge.add(point[axis], digits);
    }
    if (!isWithinLimit(point)) {
        fail(fmt::format("A coordinate is beyond the limit of {}.", coordinateLimit));
    }
    return point;
}

void TextReader::fail(std::string_view cause) const {
    std::size_t line = 1;
    for (std::size_t at = 0; at < at_; ++at) {
        if (isLineEnd(text_[at]) && text_.substr(at, 2) != "\r\n") {
            ++line;
        }
    }
    throw LineError(line, cause);
}

void TextReader::failExpecting(std::string_view what, std::string_view found) const {
    const bool hasComma = found.find(',') != std::string_view::npos;
    fail(fmt::format("Expected {}, but found {}.{}", what, found.empty() ? "the end of the line" : quotedWord(found),
                     hasComma ? " Numbers need a decimal point, and spaces between them." : ""));
}

bool matchesKeyword(std::string_view word, std::string_view keyword) {
    return std::ranges::equal(word, keyword, {}, [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; });
}

}  // namespace pinion
