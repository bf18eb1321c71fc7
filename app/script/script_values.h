#pragma once

#include <QJSValue>
#include <QObject>

#include "app/operations/value.h"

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

}  // namespace pinion
