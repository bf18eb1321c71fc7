#include "app/script/script_values.h"

#include <QJSEngine>
#include <QJSValueIterator>

namespace pinion {
namespace {

constexpr int deepestNesting = 64;
constexpr std::size_t mostItems = 20'000'000;

class ValueImporter {
public:
    Value convert(const QJSValue& value, int depth) {
        if (value.isNumber()) {
            return value.toNumber();
        }
        if (value.isString()) {
            return value.toString().toStdString();
        }
        if (value.isBool()) {
            return value.toBool();
        }
        if (value.isUndefined() || value.isNull()) {
            return {};
        }
        if (depth == deepestNesting) {
            throw Error("An argument holds itself, or is nested more than {} deep.", deepestNesting);
        }
        if (value.isArray()) {
            return convertList(value, depth);
        }
        if (value.isCallable()) {
            throw Error("A function cannot be an argument. Is a call missing its brackets?");
        }
        if (const QVariant held = value.toVariant(QJSValue::RetainJSObjects); held.metaType() == bodyType_) {
            return held.value<ScriptBody>().value;
        }
        return convertRecord(value, depth);
    }

private:
    void countItems(std::size_t count) {
        items_ += count;
        if (items_ > mostItems) {
            throw Error("The arguments hold more than {} items.", mostItems);
        }
    }

    Value convertList(const QJSValue& array, int depth) {
        const Index length = array.property(QStringLiteral("length")).toUInt();
        countItems(length);
        Value::List items;
        items.reserve(length);
        for (Index at = 0; at < length; ++at) {
            items.push_back(convert(array.property(at), depth + 1));
        }
        return items;
    }

    Value convertRecord(const QJSValue& object, int depth) {
        Value::Record members;
        for (QJSValueIterator member(object); member.next();) {
            countItems(1);
            members.emplace_back(member.name().toStdString(), convert(member.value(), depth + 1));
        }
        return members;
    }

    QMetaType bodyType_ = QMetaType::fromType<ScriptBody>();
    std::size_t items_ = 0;
};

void addOptions(const Operation& operation, std::size_t leading, const Value& options, Arguments& arguments) {
    if (options.isRecord()) {
        for (const auto& [name, value] : options.record()) {
            arguments.set(name, value);
        }
    } else if (!options.isNothing()) {
        std::string names;
        for (const Parameter& parameter : std::span(operation.parameters).subspan(leading)) {
            names += (names.empty() ? "" : ", ") + parameter.name;
        }
        throw Error("The options go in one object: {{{}}}.", names);
    }
}

/// For an operation on any number of bodies that has options too. A last object is those, unless it holds bodies.
Arguments bodiesAndOptionsOf(const Operation& operation, Value::List passed) {
    Arguments arguments;
    if (!passed.empty() && passed.back().isRecord() &&
        std::ranges::none_of(passed.back().record(), [](const auto& member) { return member.second.isBody(); })) {
        addOptions(operation, 1, passed.back(), arguments);
        passed.pop_back();
    }
    arguments.set(operation.parameters.front().name, std::move(passed));
    return arguments;
}

}  // namespace

Value fromScript(const QJSValue& value) {
    return ValueImporter().convert(value, 0);
}

QJSValue toScript(QJSEngine& engine, const Value& value) {
    if (value.isBody() || value.isShape()) {
        return engine.toScriptValue(ScriptBody{value});
    }
    if (value.isList()) {
        QJSValue array = engine.newArray(sizeOf(value.list()));
        for (const Index at : indicesOf(value.list())) {
            array.setProperty(at, toScript(engine, value.list()[at]));
        }
        return array;
    }
    if (value.isRecord()) {
        QJSValue object = engine.newObject();
        for (const auto& [name, member] : value.record()) {
            object.setProperty(QString::fromStdString(name), toScript(engine, member));
        }
        return object;
    }
    if (value.isText()) {
        return QString::fromStdString(value.text());
    }
    if (value.isFlag()) {
        return value.flag();
    }
    return value.isNumber() ? QJSValue(value.number()) : QJSValue();
}

std::size_t countBeforeOptions(const Operation& operation) {
    const Parameter& first = operation.parameters.front();
    return first.takesBodies() || first.kind == ParameterKind::Text ? 1 : 0;
}

Arguments argumentsOfCall(const Operation& operation, const Value::List& passed) {
    const std::vector<Parameter>& parameters = operation.parameters;
    if (parameters.size() > 1 && parameters.front().kind == ParameterKind::Bodies) {
        return bodiesAndOptionsOf(operation, passed);
    }
    const bool takesOptions = operation.call == CallStyle::Options;
    const bool takesRest =
        !takesOptions && !parameters.empty() &&
        (parameters.back().kind == ParameterKind::Bodies || parameters.back().kind == ParameterKind::Shapes);
    std::size_t leading = parameters.size() - (takesRest ? 1 : 0);
    if (takesOptions) {
        leading = countBeforeOptions(operation);
    }

    Arguments arguments;
    const std::span rest = std::span(passed).subspan(std::min(leading, passed.size()));
    if (takesRest) {
        arguments.set(parameters.back().name, Value::List(rest.begin(), rest.end()));
    } else if (takesOptions && !rest.empty()) {
        addOptions(operation, leading, rest.front(), arguments);
    }
    if (const std::size_t most = leading + (takesOptions ? 1 : 0); !takesRest && passed.size() > most) {
        const std::size_t self = operation.call == CallStyle::Method ? 1 : 0;
        throw Error("There are too many arguments: it takes {}, not {}.", most - self, passed.size() - self);
    }
    for (std::size_t at = 0; at < passed.size() - rest.size(); ++at) {
        arguments.set(parameters[at].name, passed[at]);
    }
    return arguments;
}

}  // namespace pinion
