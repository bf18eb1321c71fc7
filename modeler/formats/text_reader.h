#pragma once

#include <string>
#include <string_view>

#include "modeler/core/error.h"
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
/// and skips blank lines and comments from `#`. Every failure is a LineError.
class TextReader {
public:
    /// `bytes` must outlive the reader.
    explicit TextReader(std::string_view bytes);
    TextReader(const TextReader&) = delete;
    TextReader& operator=(const TextReader&) = delete;

    /// False if the first bytes could not be those of a text.
    static bool isText(std::string_view bytes);

    std::string_view text() const { return text_; }

    /// Drops the rest of this line, if any, and moves to the next one with a word. False at the end of the text.
    bool nextLine();
    /// The next word of this line, or an empty one at its end.
    std::string_view word();
    /// Makes `rest`, the end of the word just read, the next word.
    void putBack(std::string_view rest) { at_ -= rest.size(); }
    bool hasWord();

    /// `what` names the value in the message, as in "a vertex count".
    Index index(std::string_view what);
    double number(std::string_view what) { return toNumber(word(), what); }
    double toNumber(std::string_view word, std::string_view what) const;
    /// Three coordinates, each of which `gauge` is shown.
    Vec3 point(PrecisionGauge& gauge);

    [[noreturn]] void fail(std::string_view cause) const;
    [[noreturn]] void failExpecting(std::string_view what, std::string_view found) const;

private:
    void skipToLineEnd();

    std::string narrowed_;
    std::string_view text_;
    std::size_t at_ = 0;
    bool started_ = false;
};

/// True if `word` is `keyword`, which is in lower case, in any letter case.
bool matchesKeyword(std::string_view word, std::string_view keyword);

}  // namespace pinion
