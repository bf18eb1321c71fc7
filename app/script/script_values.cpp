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

}  // namespace pinion
