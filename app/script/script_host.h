#pragma once

#include <QJSValue>
#include <QObject>
#include <chrono>

#include "app/script/script.h"

namespace pinion {

/// The one object through which a script reaches C++. Scripts never see it, only functions made from the registry.
class ScriptHost : public QObject {
    Q_OBJECT

public:
    ScriptHost(QJSEngine& engine, LinePrinter print, Context context);

    /// Defines the global functions, the methods of bodies, and `args`.
    void install(const std::vector<std::string>& arguments);

    /// Runs the operation at that place in the registry. Whatever it throws becomes an error in the script.
    Q_INVOKABLE QJSValue call(int place, const QJSValue& passed);
    Q_INVOKABLE QString describe(const QJSValue& body);
    Q_INVOKABLE void print(const QString& line);
    Q_INVOKABLE double now() const;

private:
    template <class Work>
    auto guarded(std::string_view name, Work work);

    QJSEngine* engine_;
    /// While any QJSValue lives, the engine keeps the page that it stores them in. Otherwise every call maps a new one.
    QJSValue global_;
    LinePrinter print_;
    Context context_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::size_t uncollectedBytes_ = 0;
};

}  // namespace pinion
