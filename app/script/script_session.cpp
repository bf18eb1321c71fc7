#include "app/script/script_session.h"

#include <QJSEngine>
#include <QJSValueIterator>
#include <QRegularExpression>

#include "app/script/script_host.h"
#include "app/script/script_operations.h"

namespace pinion {

namespace {

/// The engine forgets `let` and `const` when a script ends, so outside brackets an entry gets `var` for them.
std::string withLastingVariables(const std::string& source) {
    static const QRegularExpression token(
        R"re((["'`])(?:\\.|(?!\1).)*+\1|([([{])|([)\]}])|(?<![\w$.])(let|const)(?=[\s[{]))re");
    QString text = QString::fromStdString(source);
    int depth = 0;
    for (const QRegularExpressionMatch& match : token.globalMatch(QString(text))) {
        depth += static_cast<int>(match.capturedLength(2) - match.capturedLength(3));
        if (const qsizetype length = match.capturedLength(4); length > 0 && depth == 0) {
            text.replace(match.capturedStart(4), length, QString("var").leftJustified(length));
        }
    }
    return text.toStdString();
}

}  // namespace

struct ScriptSession::Engine {
    Engine() {
        host.install({});
        engine.globalObject().setProperty(
            "help",
            "Try document.add(sphere({radius: 10})), info(document.selection()[0]) or document.group().\n"
            "Type a letter, or document and a dot, and press Tab to list the functions with their options.");
        host.installDocument(DocumentObject::memberNames(),
                             [this](const std::string& member, const Value::List& passed) {
                                 return document.call(member, passed, *draft);
                             });
    }

    Answer run(Script script, const LinePrinter& print) {
        if (script.name.empty()) {
            script.source = withLastingVariables(script.source);
        }
        host.serve(print, draft->context);
        Answer answer{host.show(host.evaluate(script))};
        for (QJSValueIterator variable(engine.globalObject()); variable.next();) {
            answer.variables.push_back(variable.name().toStdString());
        }
        return answer;
    }

    QJSEngine engine;
    ScriptHost host{engine, {}, {}};
    DocumentObject document;
    Draft* draft = nullptr;
};

ScriptSession::ScriptSession() {
    onThread_.moveToThread(&thread_);
    thread_.start();
}

ScriptSession::~ScriptSession() {
    QMetaObject::invokeMethod(&onThread_, [this] { engine_.reset(); }, Qt::BlockingQueuedConnection);
    thread_.quit();
    thread_.wait();
}

ScriptSession::Answer ScriptSession::run(const Script& script, const LinePrinter& print, Draft& draft) {
    Answer answer;
    std::exception_ptr failure;
    const auto work = [&] {
        try {
            if (!engine_) {
                engine_ = std::make_unique<Engine>();
            }
            engine_->draft = &draft;
            answer = engine_->run(script, print);
        } catch (...) {
            failure = std::current_exception();
        }
    };
    QMetaObject::invokeMethod(&onThread_, work, Qt::BlockingQueuedConnection);
    if (failure) {
        std::rethrow_exception(failure);
    }
    return answer;
}

std::vector<Callable> scriptFunctions(bool methods) {
    std::vector<Callable> functions;
    for (const Operation& operation : scriptOperations()) {
        if (const CallForm form = CallForm::of(operation); form.isMethod == methods) {
            functions.push_back({operation.id, form.signature()});
        }
    }
    return functions;
}

}  // namespace pinion
