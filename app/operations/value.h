#pragma once

#include <concepts>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include "modeler/boolean/from_mesh.h"
#include "modeler/polygons/shape.h"

namespace pinion {

/// What operations take and give: the data of JSON, bodies and shapes. A vector is a list of numbers.
/// Asking for a type that a value does not hold is a programming error; `run` checks arguments first.
class Value {
public:
    using List = std::vector<Value>;
    using Record = std::vector<std::pair<std::string, Value>>;

    Value() = default;
    Value(bool flag) : data_(flag) {}
    Value(double number) : data_(number) {}
    Value(std::integral auto number) : data_(static_cast<double>(number)) {}
    Value(std::string text) : data_(std::move(text)) {}
    Value(const char* text) : data_(std::string(text)) {}
    Value(const Vec2& point);
    Value(const Vec3& vector);
    Value(Body body);
    /// A body that remembers what was mended when it was read.
    Value(MendedBody body);
    Value(Shape shape);
    Value(List items) : data_(std::move(items)) {}
    Value(Record members) : data_(std::move(members)) {}

    bool isNothing() const { return std::holds_alternative<std::monostate>(data_); }
    bool isFlag() const { return std::holds_alternative<bool>(data_); }
    bool isNumber() const { return std::holds_alternative<double>(data_); }
    bool isText() const { return std::holds_alternative<std::string>(data_); }
    bool isBody() const { return std::holds_alternative<SharedBody>(data_); }
    bool isShape() const { return std::holds_alternative<SharedShape>(data_); }
    bool isList() const { return std::holds_alternative<List>(data_); }
    bool isRecord() const { return std::holds_alternative<Record>(data_); }

    bool flag() const { return std::get<bool>(data_); }
    double number() const { return std::get<double>(data_); }
    int count() const { return static_cast<int>(number()); }
    const std::string& text() const { return std::get<std::string>(data_); }
    /// From three numbers, or from one that stands for all three.
    Vec3 vector() const;
    /// The same in the plane.
    Vec2 pair() const;
    /// From four numbers, each from 0 to 255.
    Color color() const;
    const Shape& shape() const { return *std::get<SharedShape>(data_); }
    const Body& body() const { return std::get<SharedBody>(data_)->body; }
    const std::vector<Repair>& repairs() const { return std::get<SharedBody>(data_)->repairs; }
    const List& list() const { return std::get<List>(data_); }
    const Record& record() const { return std::get<Record>(data_); }

    /// A record's member, or nothing if it has none of that name.
    const Value& operator[](std::string_view name) const;

    /// Bodies, and shapes, are equal only if one is a copy of the other's Value.
    bool operator==(const Value& other) const;
    std::size_t hash() const;

private:
    using SharedBody = std::shared_ptr<const MendedBody>;
    using SharedShape = std::shared_ptr<const Shape>;

    std::variant<std::monostate, bool, double, std::string, SharedBody, SharedShape, List, Record> data_;
};

/// The items of a list, each put through `convert`.
template <class Convert>
auto itemsOf(const Value& list, Convert convert) {
    std::vector<std::invoke_result_t<Convert, const Value&>> items;
    items.reserve(list.list().size());
    for (const Value& item : list.list()) {
        items.push_back(std::invoke(convert, item));
    }
    return items;
}

/// How deep its first item lies in lists: 1 for a point, 2 for a list of points, and 3 for a list of loops.
int nestingOf(const Value& value);

/// Nothing, if the record has no member of that name.
const Value& memberOf(const Value::Record& record, std::string_view name);
std::size_t hashOf(const Value::Record& record);

/// On one line, with numbers that read back exactly. A body or a shape appears as its summary.
std::string toJson(const Value& value);

/// As in "Body(vertices: 8, edges: 12, faces: 6)".
std::string summaryOf(const Body& body);
std::string summaryOf(const Shape& shape);

/// A list of loops, each a list of points.
Value loopsOf(const Shape& shape);

}  // namespace pinion
