#include "modeler/formats/text_reader.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cerrno>
#include <memory>

#include <iconv.h>

namespace pinion {
namespace {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view littleEndianMark = "\xFF\xFE";
constexpr std::string_view bigEndianMark = "\xFE\xFF";

bool isUtf16(std::string_view bytes) {
    return bytes.starts_with(littleEndianMark) || bytes.starts_with(bigEndianMark);
}

bool isLineEnd(char c) {
    return c == '\n' || c == '\r';
}

/// Control characters count, because old programs end a file with NUL or Ctrl-Z.
bool isBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

/// Such as 1,000 or -12,345, but not 0,125.
bool mayMarkThousands(std::string_view word) {
    word.remove_prefix(std::min(word.find_first_not_of("+-"), word.size()));
    const std::size_t comma = word.find(',');
    return comma >= 1 && comma <= 3 && word.size() == comma + 4 && word.front() != '0';
}

}  // namespace

std::optional<std::string> recoded(std::string_view bytes, const char* from, const char* to) {
    iconv_t converter = iconv_open(to, from);
    if (std::bit_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, int (*)(iconv_t)> closer(converter, iconv_close);
    std::string text;
    char* in = const_cast<char*>(bytes.data());  // It is only read.
    for (std::size_t left = bytes.size(); left > 0;) {
        std::array<char, 1024> piece{};
        char* out = piece.data();
        std::size_t room = piece.size();
        if (iconv(converter, &in, &left, &out, &room) == static_cast<std::size_t>(-1) && errno != E2BIG) {
            return std::nullopt;
        }
        text.append(piece.data(), out);
    }
    return text;
}

std::string quotedWord(std::string_view word) {
    constexpr std::size_t longest = 32;
    std::string shown(word.substr(0, longest));
    std::ranges::replace_if(shown, [](unsigned char c) { return c < ' ' || c > '~'; }, '?');
    return fmt::format("\"{}{}\"", shown, word.size() > longest ? "..." : "");
}

std::optional<double> precisionIn(std::string_view word) {
    const std::optional<double> precision = parsed<double>(word);
    return precision && *precision >= 0 && *precision <= coordinateLimit ? precision : std::nullopt;
}

std::optional<double> precisionInComment(std::string_view comment) {
    return comment.starts_with(precisionComment) ? precisionIn(comment.substr(precisionComment.size())) : std::nullopt;
}

std::optional<double> precisionInLastLine(std::string_view text) {
    constexpr std::size_t longestNote = 64;
    text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
    text.remove_prefix(text.size() - std::min(text.size(), longestNote));
    text.remove_prefix(text.find_last_of("\r\n") + 1);
    return text.starts_with("# ") ? precisionInComment(text.substr(2)) : std::nullopt;
}

TextReader::TextReader(std::string_view bytes, Context context) : context_(std::move(context)), text_(bytes) {
    if (isUtf16(bytes)) {
        std::optional<std::string> text = recoded(bytes, "UTF-16", "UTF-8");
        if (!text) {
            throw LineError(1, "The file starts as UTF-16, but is cut short or is not text.");
        }
        recoded_ = std::move(*text);
        text_ = recoded_;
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
    if (lines_++ > 0) {
        while (joinsLines_ && !word().empty()) {
        }
        skipToLineEnd();
    }
    if (constexpr std::size_t interval = 1U << 14U; lines_ % interval == 0) {
        context_.progress("Reading", static_cast<double>(at_) / static_cast<double>(text_.size()));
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

std::size_t TextReader::continuation() const {
    if (!joinsLines_ || at_ == text_.size() || text_[at_] != '\\') {
        return 0;
    }
    const std::size_t end = text_.find_first_not_of(" \t", at_ + 1);
    if (end == std::string_view::npos || !isLineEnd(text_[end])) {
        return 0;
    }
    return end - at_ + (text_.substr(end, 2) == "\r\n" ? 2 : 1);
}

bool TextReader::hasWord() {
    for (std::size_t joint = 1; joint > 0; at_ += joint) {
        while (at_ < text_.size() && isBlank(text_[at_]) && !isLineEnd(text_[at_])) {
            ++at_;
        }
        joint = continuation();
    }
    return at_ < text_.size() && !isLineEnd(text_[at_]) && text_[at_] != '#';
}

std::string_view TextReader::word() {
    if (!hasWord()) {
        return {};
    }
    const std::size_t start = at_;
    while (at_ < text_.size() && !isBlank(text_[at_]) && text_[at_] != '#' &&
           (text_[at_] != '\\' || continuation() == 0)) {
        ++at_;
    }
    return text_.substr(start, at_ - start);
}

std::string_view TextReader::restOfLine() {
    hasWord();
    const std::size_t start = at_;
    skipToLineEnd();
    std::size_t end = at_;
    while (end > start && isBlank(text_[end - 1])) {
        --end;
    }
    return text_.substr(start, end - start);
}

Index TextReader::index(std::string_view what) {
    const std::string_view digits = word();
    const std::optional<Index> value = parsed<Index>(digits);
    if (!value) {
        failExpecting(what, digits);
    }
    return *value;
}

std::optional<double> TextReader::withDecimalComma(std::string_view word) {
    const std::size_t comma = word.find(',');
    if (comma == std::string_view::npos || comma + 1 == word.size() || comma == 0) {
        return std::nullopt;
    }
    std::string spelling(word);
    spelling[comma] = '.';
    const std::optional<double> value = parsed<double>(spelling);
    if (value) {
        firstComma_ = firstComma_.empty() ? word : firstComma_;
        sawDecimalComma_ = sawDecimalComma_ || !mayMarkThousands(word);
    }
    return value;
}

std::optional<double> TextReader::asNumber(std::string_view word) {
    std::optional<double> value = parsed<double>(word);
    if (value) {
        sawPoint_ = sawPoint_ || word.find('.') != std::string_view::npos;
    } else {
        value = withDecimalComma(word);
    }
    return value && std::isfinite(*value) ? value : std::nullopt;
}

double TextReader::toNumber(std::string_view word, std::string_view what) {
    const std::optional<double> value = asNumber(word);
    if (!value) {
        failExpecting(what, word);
    }
    return *value;
}

double TextReader::coordinate(PrecisionGauge& gauge) {
    const std::string_view digits = word();
    const double value = toNumber(digits, "a coordinate");
    if (std::abs(value) > coordinateLimit) {
        fail(fmt::format("A coordinate is beyond the limit of {}.", coordinateLimit));
    }
    gauge.add(value, digits);
    return value;
}

Vec3 TextReader::point(PrecisionGauge& gauge) {
    return Vec3{coordinate(gauge), coordinate(gauge), coordinate(gauge)};
}

void TextReader::requireClearCommas() const {
    if (!firstComma_.empty() && (sawPoint_ || !sawDecimalComma_)) {
        failAt(firstComma_, fmt::format("The comma in {} may or may not mark decimals. Write every number with a "
                                        "decimal point, and without marks for thousands.",
                                        quotedWord(firstComma_)));
    }
}

void TextReader::failAt(std::string_view place, std::string_view cause) const {
    std::size_t line = 1;
    for (std::size_t at = 0; text_.data() + at < place.data(); ++at) {
        if (isLineEnd(text_[at]) && text_.substr(at, 2) != "\r\n") {
            ++line;
        }
    }
    throw LineError(line, cause);
}

void TextReader::failExpecting(std::string_view what, std::string_view found) const {
    const bool hasComma = found.find(',') != std::string_view::npos;
    fail(fmt::format("Expected {}, but found {}.{}", what, found.empty() ? "the end of the line" : quotedWord(found),
                     hasComma ? " Numbers need spaces between them, and no marks for thousands." : ""));
}

bool matchesKeyword(std::string_view word, std::string_view keyword) {
    return std::ranges::equal(word, keyword, {}, [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; });
}

}  // namespace pinion
