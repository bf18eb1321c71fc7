#include "app/document/openscad/csg_syntax.h"

#include <charconv>
#include <numbers>

#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

constexpr int deepestCsgNesting = 500;
constexpr std::size_t mostCsgCalls = 1'000'000;
constexpr std::size_t mostCsgValues = 10'000'000;

bool isCsgLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$';
}

class CsgParser {
public:
    explicit CsgParser(std::string_view text) : rest_(text) {}

    CsgCall file() {
        CsgCall root{.name = "group", .line = 1};
        while (peek() != '\0' || !rest_.empty()) {
            statement(root, 0);
        }
        return root;
    }

private:
    [[noreturn]] void fail(std::string_view cause) const { throw LineError(line_, cause); }

    [[noreturn]] void failExpecting(std::string_view wanted) const {
        const auto isPlain = [](char c) { return c >= ' ' && c <= '~'; };
        const std::string_view found(rest_.begin(), std::ranges::find_if_not(rest_.substr(0, 20), isPlain));
        if (rest_.empty()) {
            fail(fmt::format("The file ends where {} should be. It may have been cut short.", wanted));
        }
        fail(fmt::format("Expected {}, not '{}'. Only the CSG text that OpenSCAD exports can be read.", wanted,
                         found.empty() ? "?" : found));
    }

    void skip(std::size_t count) {
        count = std::min(count, rest_.size());
        for (std::size_t k = 0; k < count; ++k) {
            line_ += rest_[k] == '\n' || (rest_[k] == '\r' && rest_.substr(k + 1, 1) != "\n") ? 1 : 0;
        }
        rest_.remove_prefix(count);
    }

    /// The next character after any space and comments, or 0 at the end.
    char peek() {
        for (skip(rest_.find_first_not_of(" \t\r\n")); rest_.starts_with("//") || rest_.starts_with("/*");
             skip(rest_.find_first_not_of(" \t\r\n"))) {
            skip(rest_[1] == '/' ? rest_.find_first_of("\r\n") : std::min(rest_.find("*/", 2), rest_.size()) + 2);
        }
        return rest_.empty() ? '\0' : rest_.front();
    }

    bool take(char c) {
        const bool isThere = peek() == c;
        skip(isThere ? 1 : 0);
        return isThere;
    }

    void require(char c) {
        if (!take(c)) {
            failExpecting(fmt::format("'{}'", c));
        }
    }

    std::string_view wordAhead() {
        const auto continues = [](char c) { return isCsgLetter(c) || (c >= '0' && c <= '9'); };
        return isCsgLetter(peek()) ? std::string_view(rest_.begin(), std::ranges::find_if_not(rest_, continues)) : "";
    }

    void statement(CsgCall& parent, int depth) {
        requireDepth(depth);
        if (take(';')) {
            return;
        }
        bool isSkipped = false;
        for (char c = peek(); c == '%' || c == '*' || c == '#'; c = peek()) {
            isSkipped = isSkipped || c == '%' || c == '*';
            skip(1);
        }
        CsgCall call{.name = std::string(wordAhead()), .line = line_};
        if (call.name.empty()) {
            failExpecting("a node such as cube()");
        }
        if (++calls_ > mostCsgCalls) {
            fail(fmt::format("A design can have at most {} nodes.", mostCsgCalls));
        }
        skip(call.name.size());
        require('(');
        listUntil(')', [&] { call.arguments.push_back(argument(depth)); });
        if (take('{')) {
            while (!take('}')) {
                statement(call, depth + 1);
            }
        } else {
            statement(call, depth + 1);
        }
        if (!isSkipped) {
            parent.children.push_back(std::move(call));
        }
    }

    void requireDepth(int depth) const {
        if (depth > deepestCsgNesting) {
            fail(fmt::format("Nodes and lists cannot be nested more than {} deep.", deepestCsgNesting));
        }
    }

    template <class Item>
    void listUntil(char closing, Item item) {
        for (bool isFirst = true; !take(closing); isFirst = false) {
            if (!isFirst && !take(',')) {
                failExpecting(fmt::format("',' or '{}'", closing));
            }
            item();
        }
    }

    std::pair<std::string, Value> argument(int depth) {
        CsgParser ahead = *this;
        std::string name(ahead.wordAhead());
        ahead.skip(name.size());
        if (ahead.take('=')) {
            *this = ahead;
        } else {
            name.clear();
        }
        return {std::move(name), value(depth)};
    }

    Value value(int depth) {
        requireDepth(depth);
        if (++values_ > mostCsgValues) {
            fail(fmt::format("A design can have at most {} numbers and lists.", mostCsgValues));
        }
        if (take('[')) {
            Value::List items;
            listUntil(']', [&] { items.push_back(value(depth + 1)); });
            return items;
        }
        if (take('"')) {
            return quoted();
        }
        if (const std::string_view word = wordAhead(); word == "true" || word == "false" || word == "undef") {
            skip(word.size());
            return word == "undef" ? Value() : Value(word == "true");
        }
        double number = 0;
        const auto [end, fault] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
        if (fault != std::errc()) {
            failExpecting("a value");
        }
        skip(end - rest_.data());
        return number;
    }

    /// Some versions of OpenSCAD do not escape quotes, so one ends the text only where an argument can end.
    std::string quoted() {
        const auto endsHere = [this] {
            CsgParser ahead(rest_.substr(1, 80));
            if (!ahead.take(',')) {
                return ahead.take(')') || ahead.take(']');
            }
            ahead.skip(ahead.wordAhead().size());
            return ahead.take('=');
        };
        std::string text;
        while (!rest_.starts_with('"') || !endsHere()) {
            if (rest_.empty()) {
                failExpecting("the end of a text");
            }
            skip(rest_.starts_with("\\\"") || rest_.starts_with("\\\\") ? 1 : 0);
            text += rest_.front();
            skip(1);
        }
        skip(1);
        return text;
    }

    std::string_view rest_;
    std::size_t line_ = 1;
    std::size_t calls_ = 0;
    std::size_t values_ = 0;
};

const Value& csgArgument(const CsgCall& call, std::string_view name, bool (Value::*isOfType)() const,
                         std::string_view type) {
    const Value& value = memberOf(call.arguments, name);
    if (!value.isNothing() && !(value.*isOfType)()) {
        throw Error("'{}' must be {}.", name.empty() ? "its argument" : name, type);
    }
    return value;
}

}  // namespace

double CsgCall::number(std::string_view argument, double usual) const {
    const Value& value = csgArgument(*this, argument, &Value::isNumber, "a number");
    return value.isNothing() ? usual : value.number();
}

bool CsgCall::flag(std::string_view argument) const {
    return csgArgument(*this, argument, &Value::isFlag, "true or false") == Value(true);
}

std::string CsgCall::text(std::string_view argument) const {
    const Value& value = csgArgument(*this, argument, &Value::isText, "a text");
    return value.isNothing() ? "" : value.text();
}

const Value::List& CsgCall::list(std::string_view argument) const {
    static const Value::List none;
    const Value& value = csgArgument(*this, argument, &Value::isList, "a list");
    return value.isNothing() ? none : value.list();
}

Vec3 CsgCall::vector(std::string_view argument, double usual) const {
    if (const Value& value = memberOf(arguments, argument); value.isNumber()) {
        return value.vector();
    }
    Vec3 numbers(usual);
    const Value::List& items = list(argument);
    for (int k = 0; k < 3 && std::cmp_less(k, items.size()); ++k) {
        if (!items[k].isNumber()) {
            throw Error("'{}' must hold numbers.", argument.empty() ? "its argument" : argument);
        }
        numbers[k] = items[k].number();
    }
    return numbers;
}

double CsgCall::sides(double radius) const {
    constexpr double finest = 0.01;
    if (const double given = number("$fn", 0); given > 0) {
        return std::max(std::floor(given), 3.0);
    }
    const double byAngle = 360 / std::max(finest, number("$fa", 12));
    const double byLength = 2 * std::numbers::pi * radius / std::max(finest, number("$fs", 2));
    return std::ceil(std::max(5.0, std::min(byAngle, byLength)));
}

CsgCall parseCsg(std::string_view bytes) {
    const TextReader decoded(bytes);
    return CsgParser(decoded.text()).file();
}

}  // namespace pinion
