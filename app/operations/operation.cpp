#include "app/operations/operation.h"

#include <algorithm>

#include "app/operations/suggestion.h"

namespace pinion {
namespace {

void refuseUnknownNames(const std::vector<Parameter>& parameters, const Arguments& arguments) {
    for (const auto& [name, value] : arguments.entries()) {
        if (std::ranges::count(parameters, name, &Parameter::name) > 0) {
            continue;
        }
        std::string known;
        std::vector<std::string> names;
        for (const Parameter& parameter : parameters) {
            names.push_back(parameter.name);
            known += fmt::format("{}'{}'", known.empty() ? "" : ", ", parameter.name);
        }
        throw Error("'{}' is unknown. The parameters are {}.{}", name, known.empty() ? "none" : known,
                    suggestionOf(likelyName(name, names)));
    }
}

}  // namespace

std::vector<Parameter> recipeParametersOf(const Operation& operation) {
    std::vector<Parameter> kept = operation.parameters;
    std::erase_if(kept, [](const Parameter& parameter) { return parameter.takesBodies(); });
    return kept;
}

Arguments defaultArguments(const std::vector<Parameter>& parameters) {
    Arguments arguments;
    for (const Parameter& parameter : parameters) {
        if (!parameter.defaultValue.isNothing()) {
            arguments.set(parameter.name, parameter.defaultValue);
        }
    }
    return arguments;
}

Arguments checkedArguments(const std::vector<Parameter>& parameters, const Arguments& arguments) {
    refuseUnknownNames(parameters, arguments);
    Arguments checked;
    for (const Parameter& parameter : parameters) {
        if (const Value& given = arguments[parameter.name]; !given.isNothing()) {
            checked.set(parameter.name, accepted(parameter, given));
        } else if (parameter.optional) {
            checked.set(parameter.name, parameter.defaultValue);
        } else {
            throw Error("'{}' is missing.", parameter.name);
        }
    }
    return checked;
}

Value run(const Operation& operation, const Arguments& arguments, const Context& context) {
    context.throwIfCancelled();
    return operation.compute(checkedArguments(operation.parameters, arguments), context);
}

}  // namespace pinion
