#pragma once

#include <QJSValue>
#include <QObject>

#include "app/operations/operation.h"

namespace pinion {

/// A body as scripts hold it. The engine makes and frees gadgets many times faster than QObjects.
struct ScriptBody {
    Q_GADGET

public:
    Value value;
};

/// Throws Error for what no operation takes, such as a function or a list that holds itself.
Value fromScript(const QJSValue& value);
QJSValue toScript(QJSEngine& engine, const Value& value);

/// Names what a script passed, by the operation's CallStyle. Throws Error if it passed too much.
Arguments argumentsOfCall(const Operation& operation, const Value::List& passed);

/// How many arguments of an operation that takes options come before them, by themselves.
std::size_t countBeforeOptions(const Operation& operation);

}  // namespace pinion
