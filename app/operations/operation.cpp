#include "app/operations/operation.h"

#include <algorithm>

namespace pinion {
namespace {

void refuseUnknownNames(const Operation& operation, const Arguments& arguments) {
    for (const auto& [name, value] : arguments.entries()) {
        if (std::ranges::count(operation.parameters, name, &Parameter::name) > 0) {
            continue;
        }
        std::string known;
        for (const Parameter& parameter : operation.parameters) {
            known += fmt::format("{}'{}'", known.empty() ? "" : ", ", parameter.name);
        }
        throw Error("'{}' is unknown. The parameters are {}.", name, known.empty() ? "none" : known);
    }
}

}  // namespace

Arguments defaultArguments(const Operation& operation) {
    Arguments arguments;
    for (const Parameter& parameter : operation.parameters) {
        if (!parameter.defaultValue.isNothing()) {
            arguments.set(parameter.name, parameter.defaultValue);
        }
    }
    return arguments;
}

Value run(const Operation& operation, const Arguments& arguments, const Context& context) {
    context.throwIfCancelled();
    refuseUnknownNames(operation, arguments);
    Arguments checked;
    for (const Parameter& parameter : operation.parameters) {
        if (const Value& given = arguments[parameter.name]; !given.isNothing()) {
            checked.set(parameter.name, accepted(parameter, given));
        } else if (parameter.optional) {
            checked.set(parameter.name, parameter.defaultValue);
        } else {
            throw Error("'{}' is missing.", parameter.name);
        }
    }
    return operation.compute(checked, context);
}

}  // namespace pinion
