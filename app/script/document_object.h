#pragma once

#include <map>

#include "app/document/command.h"

namespace pinion {

/// A name that scripts can call, for completion.
struct Callable {
    std::string name;
    std::string signature;  ///< As in "cut(body, normal, offset)".
};

/// What scripts in the window know as `document`: a few functions of its own, and one for each command of the registry.
/// Bodies pass in and out in the world's coordinates.
class DocumentObject {
public:
    static std::vector<Callable> members();
    static std::vector<std::string> memberNames();

    /// Throws Error.
    Value call(const std::string& member, const Value::List& passed, Draft& draft);

private:
    Value add(const Value::List& passed, Draft& draft);
    Value replace(const Value::List& passed, Draft& draft);
    Value selection(const Value::List& passed, Draft& draft);
    Value select(const Value::List& passed, Draft& draft);
    Value part(const Value::List& passed, Draft& draft);
    Value parts(const Value::List& passed, Draft& draft);

    Value bodyOf(NodeId id, const Draft& draft);
    /// From its name, or from a body that stands for it.
    NodeId nodeNamedBy(const Value& value, const Document& document) const;

    std::map<NodeId, Value> handedOut_;
};

}  // namespace pinion
