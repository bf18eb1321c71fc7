#include "app/script/call_form.h"

#include <algorithm>

#include <fmt/format.h>

namespace pinion {
namespace {

/// A record that holds a body is a result that was passed whole by mistake, such as both halves of a cut.
bool mayBeOptions(const Value& value) {
    return value.isRecord() &&
           std::ranges::none_of(value.record(), [](const auto& member) { return member.second.isBody(); });
}

}  // namespace

CallForm CallForm::of(const Operation& operation) {
    const std::span all(operation.parameters);
    auto firstOption = std::ranges::find_if(all, &Parameter::optional);
    if (operation.call == CallStyle::Options) {
        firstOption = all.begin() + (all.front().takesBodies() || all.front().kind == ParameterKind::Text ? 1 : 0);
    }
    return {operation.id, {all.begin(), firstOption}, {firstOption, all.end()}, operation.call == CallStyle::Method};
}

bool CallForm::takesMany() const {
    return !ordered.empty() &&
           (ordered.front().kind == ParameterKind::Bodies || ordered.front().kind == ParameterKind::Shapes);
}

std::string CallForm::signature() const {
    const auto namesOf = [](std::span<const Parameter> parameters) {
        std::vector<std::string> names(parameters.size());
        std::ranges::transform(parameters, names.begin(), &Parameter::name);
        return names;
    };
    std::vector<std::string> words = namesOf(written());
    if (!options.empty()) {
        words.push_back(fmt::format("{{{}}}", fmt::join(namesOf(options), ", ")));
    }
    return fmt::format("{}({}{})", name, takesMany() ? "..." : "", fmt::join(words, ", "));
}

Arguments CallForm::named(const Value::List& passed) const {
    std::size_t count = std::min(ordered.size(), passed.size());
    if (takesMany()) {
        count = passed.size() - (!options.empty() && !passed.empty() && mayBeOptions(passed.back()) ? 1 : 0);
    }
    const std::span rest = std::span(passed).subspan(count);
    if (rest.size() > (options.empty() ? 0U : 1U)) {
        throw Error("There are too many arguments for {}.", signature());
    }

    Arguments arguments;
    if (!rest.empty() && !rest.front().isNothing()) {
        if (!rest.front().isRecord()) {
            throw Error("The options go in one object: {}.", signature());
        }
        for (const auto& [option, value] : rest.front().record()) {
            arguments.set(option, value);
        }
    }
    if (takesMany()) {
        arguments.set(ordered.front().name, Value::List(passed.begin(), passed.end() - std::ssize(rest)));
        return arguments;
    }
    for (std::size_t at = 0; at < count; ++at) {
        arguments.set(ordered[at].name, passed[at]);
    }
    return arguments;
}

}  // namespace pinion
