#include "app/script/name_advice.h"

#include <QRegularExpression>
#include <QString>

#include "app/operations/suggestion.h"
#include "app/script/document_object.h"
#include "app/script/script_operations.h"

namespace pinion {
namespace {

std::vector<std::string> idsOfOperations(bool methods) {
    std::vector<std::string> names;
    for (const Operation& operation : scriptOperations()) {
        if ((operation.call == CallStyle::Method) == methods) {
            names.push_back(operation.id);
        }
    }
    return names;
}

std::vector<std::string> namesDeclaredIn(const QString& source) {
    static const QRegularExpression declaration(R"(\b(?:const|let|var|function)\s+(\w+))");
    std::vector<std::string> names;
    for (const QRegularExpressionMatch& match : declaration.globalMatch(source)) {
        names.push_back(match.captured(1).toStdString());
    }
    return names;
}

/// `names` are those that could have stood where `word` does.
std::string adviceOnName(const std::string& word, bool asMethod, const std::vector<std::string>& names) {
    const std::vector<std::string> others = idsOfOperations(!asMethod);
    std::string meant = std::ranges::count(others, word) > 0 ? word : operationKnownAs(word);
    meant = meant.empty() ? likelyName(word, names) : meant;
    meant = meant.empty() ? likelyName(word, others) : meant;
    if (std::ranges::count(others, meant) == 0 || std::ranges::count(names, meant) > 0) {
        return suggestionOf(meant);
    }
    return asMethod ? fmt::format(" Did you mean the function {}(body, ...)?", meant)
                    : fmt::format(" Did you mean the method body.{}(...)?", meant);
}

}  // namespace

std::string operationKnownAs(std::string_view word) {
    const QString sought = QString::fromUtf8(word);
    const auto isTitle = [&](const Operation& operation) {
        return sought.compare(QString::fromStdString(operation.title), Qt::CaseInsensitive) == 0;
    };
    const auto isAlias = [&](const Operation& operation) {
        return QString::fromStdString(operation.aliases).split(' ').contains(sought, Qt::CaseInsensitive);
    };
    const std::span<const Operation> all = scriptOperations();
    auto found = std::ranges::find_if(all, isTitle);
    found = found == all.end() ? std::ranges::find_if(all, isAlias) : found;
    return found == all.end() || word.empty() ? "" : found->id;
}

std::string withNameAdvice(const std::string& message, const QString& source) {
    static const QRegularExpression undefined(R"(^ReferenceError: (\w+) is not defined$)");
    static const QRegularExpression missing(R"(^TypeError: Property '(\w+)' of object (.*) is not a function$)");
    const QString text = QString::fromStdString(message);
    if (const QRegularExpressionMatch match = undefined.match(text); match.hasMatch()) {
        std::vector<std::string> names = namesDeclaredIn(source);
        const std::string word = match.captured(1).toStdString();
        if (std::ranges::count(names, word) > 0) {
            return message;  // It is only out of its scope.
        }
        std::ranges::move(idsOfOperations(false), std::back_inserter(names));
        names.insert(names.end(), {"print", "now", "args", "document", "Math"});
        const std::string advice = adviceOnName(word, false, names);
        return advice.empty() ? message : message + '.' + advice;
    }
    const QRegularExpressionMatch match = missing.match(text);
    const std::string word = match.captured(1).toStdString();
    if (match.captured(2).startsWith("Document(")) {
        return fmt::format("The document has no '{}'.{}", word,
                           suggestionOf(likelyName(word, DocumentObject::memberNames())));
    }
    if (match.captured(2).contains("ScriptBody") || match.captured(2).contains("(vertices: ")) {
        return fmt::format("There is no method '{}'.{}", word, adviceOnName(word, true, idsOfOperations(true)));
    }
    return message;
}

}  // namespace pinion
