#include "app/operations/value.h"

namespace pinion {
namespace {

std::size_t mixedHash(std::size_t seed, std::size_t hash) {
    constexpr std::size_t multiplier = 0x100000001b3;
    return (seed * multiplier) ^ hash;
}

std::string jsonString(std::string_view text) {
    std::string json = "\"";
    for (const char c : text) {
        if (c == '"' || c == '\\') {
            json += {'\\', c};
        } else if (static_cast<unsigned char>(c) < ' ') {
            json += fmt::format("\\u{:04x}", static_cast<int>(c));
        } else {
            json += c;
        }
    }
    return json + '"';
}

template <class Items, class Spell>
std::string commaSeparated(const Items& items, Spell spell) {
    std::string text;
    for (const auto& item : items) {
        text += text.empty() ? "" : ", ";
        text += spell(item);
    }
    return text;
}

}  // namespace

Value::Value(const Vec2& point) : data_(List{point.x, point.y}) {}

Value::Value(const Vec3& vector) : data_(List{vector.x, vector.y, vector.z}) {}

Value::Value(Body body) : Value(MendedBody{std::move(body), {}}) {}

Value::Value(MendedBody body) : data_(std::make_shared<const MendedBody>(std::move(body))) {}

Value::Value(Shape shape) : data_(std::make_shared<const Shape>(std::move(shape))) {}

Vec2 Value::pair() const {
    return isNumber() ? Vec2(number()) : Vec2(list().at(0).number(), list().at(1).number());
}

Vec3 Value::vector() const {
    return isNumber() ? Vec3(number()) : Vec3(list().at(0).number(), list().at(1).number(), list().at(2).number());
}

Color Value::color() const {
    const auto channel = [this](std::size_t k) { return static_cast<std::uint8_t>(list().at(k).count()); };
    return {channel(0), channel(1), channel(2), channel(3)};
}

const Value& Value::operator[](std::string_view name) const {
    return memberOf(record(), name);
}

bool Value::operator==(const Value& other) const {
    return data_ == other.data_;
}

std::size_t Value::hash() const {
    if (isRecord()) {
        return hashOf(record());
    }
    if (isList()) {
        std::size_t seed = list().size();
        for (const Value& item : list()) {
            seed = mixedHash(seed, item.hash());
        }
        return seed;
    }
    if (isBody()) {
        return std::hash<const Body*>()(&body());
    }
    if (isShape()) {
        return std::hash<const Shape*>()(&shape());
    }
    if (isText()) {
        return std::hash<std::string>()(text());
    }
    return isNumber() ? std::hash<double>()(number()) : data_.index();
}

int nestingOf(const Value& value) {
    if (!value.isList()) {
        return 0;
    }
    return value.list().empty() ? 1 : 1 + nestingOf(value.list().front());
}

const Value& memberOf(const Value::Record& record, std::string_view name) {
    static const Value nothing;
    for (const auto& [key, value] : record) {
        if (key == name) {
            return value;
        }
    }
    return nothing;
}

std::size_t hashOf(const Value::Record& record) {
    std::size_t seed = record.size();
    for (const auto& [name, value] : record) {
        seed = mixedHash(mixedHash(seed, std::hash<std::string>()(name)), value.hash());
    }
    return seed;
}

std::string toJson(const Value& value) {
    if (value.isRecord()) {
        const auto spell = [](const auto& member) { return jsonString(member.first) + ": " + toJson(member.second); };
        return "{" + commaSeparated(value.record(), spell) + "}";
    }
    if (value.isList()) {
        return "[" + commaSeparated(value.list(), toJson) + "]";
    }
    if (value.isBody()) {
        return jsonString(summaryOf(value.body()));
    }
    if (value.isShape()) {
        return jsonString(summaryOf(value.shape()));
    }
    if (value.isText()) {
        return jsonString(value.text());
    }
    if (value.isFlag()) {
        return value.flag() ? "true" : "false";
    }
    return value.isNumber() && std::isfinite(value.number()) ? fmt::format("{}", value.number() + 0.0) : "null";
}

std::string summaryOf(const Body& body) {
    return fmt::format("{}(vertices: {}, edges: {}, faces: {})", body.everted() ? "Everted body" : "Body",
                       body.vertexCount(), body.edgeCount(), body.faceCount());
}

std::string summaryOf(const Shape& shape) {
    return fmt::format("Outline(loops: {}, points: {})", shape.loops.size(), shape.loops.items().size());
}

Value loopsOf(const Shape& shape) {
    Value::List loops;
    for (const Index loop : indicesOf(shape.loops)) {
        loops.emplace_back(Value::List(shape.loops[loop].begin(), shape.loops[loop].end()));
    }
    return loops;
}

}  // namespace pinion
