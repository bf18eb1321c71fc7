#pragma once

#include <map>
#include <span>

#include "app/document/command.h"
#include "app/script/call_form.h"

namespace pinion {

/// What scripts know as `document`: a few functions of its own, and one for each command of the registry.
/// Bodies pass in and out in the world's coordinates.
class DocumentObject {
public:
    /// A function that is no command.
    struct OwnMember {
        std::string name;
        std::string arguments;  ///< As completion shows them.
        std::string type;       ///< What follows the name in TypeScript.
        std::string description;
        Value (*call)(DocumentObject& self, const Value::List& passed, Draft& draft);
    };

    static std::span<const OwnMember> ownMembers();
    static std::vector<Callable> members();
    static std::vector<std::string> memberNames();

    /// Throws Error.
    Value call(const std::string& member, const Value::List& passed, Draft& draft);

    /// The node's body, which from now on stands for it.
    Value handOut(NodeId id, const Draft& draft);
    /// From its name, or from a body that stands for it. Throws Error.
    NodeId nodeNamedBy(const Value& value, const Document& document) const;

private:
    std::map<NodeId, Value> handedOut_;
};

}  // namespace pinion
