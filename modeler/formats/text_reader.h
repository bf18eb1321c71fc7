#pragma once

#include <charconv>
#include <optional>
#include <string>
#include <string_view>

#include "modeler/core/context.h"
#include "modeler/core/index.h"
#include "modeler/formats/precision.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// A fault at a known line of a text. Whoever knows the file's name reports the two together.
class LineError : public Error {
public:
    LineError(std::size_t line, std::string_view cause) : Error("{}", cause), line_(line) {}

    std::size_t line() const { return line_; }

private:
    std::size_t line_;
};

/// Reads lines of words and numbers, in any locale. It takes every kind of line end, byte-order marks and UTF-16,
/// and decimal commas, and skips blank lines and comments from `#`. Every failure is a LineError.
class TextReader {
public:
    /// `bytes` must outlive the reader.
    explicit TextReader(std::string_view bytes, Context context = {});
    TextReader(const TextReader&) = delete;
    TextReader& operator=(const TextReader&) = delete;

    /// False if the first bytes could not be those of a text.
    static bool isText(std::string_view bytes);

    /// From now on, a backslash at the end of a line joins the next to it.
    void joinContinuedLines() { joinsLines_ = true; }

    std::string_view text() const { return text_; }
    /// What follows the place that reading has reached.
    std::string_view rest() const { return text_.substr(at_); }

    /// Drops the rest of this line, if any, and moves to the next one with a word. False at the end of the text.
    bool nextLine();
    /// The next word of this line, or an empty one at its end.
    std::string_view word();
    /// Makes `rest`, the end of the word just read, the next word.
    void putBack(std::string_view rest) { at_ -= rest.size(); }
    bool hasWord();
    /// All that is left of this line, with any `#`, as a name would be.
    std::string_view restOfLine();

    /// `what` names the value in the message, as in "a vertex count".
    Index index(std::string_view what);
    double number(std::string_view what) { return toNumber(word(), what); }
    double toNumber(std::string_view word, std::string_view what);
    /// Nothing, if the word is not a finite number.
    std::optional<double> asNumber(std::string_view word);
    double coordinate(PrecisionGauge& gauge);
    /// Three coordinates, each of which `gauge` is shown.
    Vec3 point(PrecisionGauge& gauge);

    /// Call it at the end. It fails if the commas in the numbers might as well have marked thousands.
    void requireClearCommas() const;

    [[noreturn]] void fail(std::string_view cause) const { failAt(rest(), cause); }
    /// `place` is a piece of `text`.
    [[noreturn]] void failAt(std::string_view place, std::string_view cause) const;
    [[noreturn]] void failExpecting(std::string_view what, std::string_view found) const;

private:
    void skipToLineEnd();
    /// The length of the backslash and line end that stand here and join two lines, or 0.
    std::size_t continuation() const;
    std::optional<double> withDecimalComma(std::string_view word);

    Context context_;
    std::string recoded_;
    std::string_view text_;
    std::size_t at_ = 0;
    std::size_t lines_ = 0;
    bool joinsLines_ = false;
    bool sawPoint_ = false;
    bool sawDecimalComma_ = false;
    std::string_view firstComma_;
};

/// Nothing, if `bytes` are not valid in the encoding `from`. The names are iconv's.
std::optional<std::string> recoded(std::string_view bytes, const char* from, const char* to);

/// The whole of `word` as a number, whatever the locale.
template <class Number>
std::optional<Number> parsed(std::string_view word) {
    if (word.starts_with('+') && !word.starts_with("+-")) {
        word.remove_prefix(1);
    }
    Number number{};
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), number);
    return error == std::errc() && end == word.data() + word.size() ? std::optional(number) : std::nullopt;
}

/// The start of `word` in quotes, with nothing that would upset a terminal.
std::string quotedWord(std::string_view word);

/// A length that a file states as its precision, or nothing if `word` is not one.
std::optional<double> precisionIn(std::string_view word);
/// The same from a comment that is this and the length, and from a last line that is such a comment.
inline constexpr std::string_view precisionComment = "pinion precision ";
std::optional<double> precisionInComment(std::string_view comment);
std::optional<double> precisionInLastLine(std::string_view text);

/// True if `word` is `keyword`, which is in lower case, in any letter case.
bool matchesKeyword(std::string_view word, std::string_view keyword);

}  // namespace pinion
