#include <QTest>
#include <QTextStream>
#include <map>
#include <ranges>

#include "app/commands/command_registry.h"
#include "app/operations/outlines.h"
#include "app/script/document_object.h"
#include "app/script/script_operations.h"
#include "tests/app/documentation.h"
#include "tests/app/program.h"
#include "tests/support/test_registry.h"

namespace pinion {
namespace {

/// For each way to call something, with all that it requires: its options, their defaults and what it gives.
using PublicSurface = std::map<QString, QStringList>;

QStringList capturesIn(const QString& text, const QString& pattern) {
    QStringList found;
    for (const QRegularExpressionMatch& match : QRegularExpression(pattern).globalMatch(text)) {
        found << match.captured(1);
    }
    return found;
}

void addToSurface(const Operation& operation, const QString& prefix, PublicSurface& surface) {
    CallForm form = CallForm::of(operation);
    std::vector<Parameter> required;
    QStringList words;
    for (const Parameter& option : form.options) {
        if (option.optional) {
            words << QString::fromStdString(option.name + '=' + toJson(option.defaultValue)).remove(' ');
        } else {
            required.push_back(option);
        }
    }
    const QString gives = QString::fromStdString(operation.gives);
    QStringList members = capturesIn(gives, R"((\w+)\??: )");
    std::ranges::transform(operation.results, std::back_inserter(members), QString::fromStdString);
    members.removeDuplicates();
    words << (members.empty() ? "->" + QString(gives).remove(' ') : '.' + members.join(" .")).split(' ');
    form.options = required;
    surface[prefix + (form.isMethod ? "." : "") + QString::fromStdString(form.signature())] = words;
}

void addDocumentToSurface(PublicSurface& surface) {
    for (const DocumentObject::OwnMember& own : DocumentObject::ownMembers()) {
        const QStringList options = capturesIn(QString::fromStdString(own.type), R"((\w+)\?: )");
        const std::string arguments = own.arguments.starts_with('{') ? "" : own.arguments;
        surface[QString::fromStdString(fmt::format("document.{}({})", own.name, arguments))] = options;
    }
    for (const CommandSpec& command : commands()) {
        const std::string first = command.parameters.empty() ? "" : command.parameters.front().name;
        QStringList& words = surface[QString::fromStdString(fmt::format("document.{}({})", command.listing.id, first))];
        for (const Parameter& parameter : command.parameters | std::views::drop(1)) {
            words << QString::fromStdString(parameter.name);
        }
    }
}

void addCommandLineToSurface(PublicSurface& surface) {
    const test::ProgramFolder folder;
    for (const QString& name : test::subcommandsInTheHelp(folder) + QStringList("")) {
        const QString help = folder.launch("help " + name).output;
        QStringList& words = surface[capturesIn(help, "Usage: (.*)").value(0).remove(" [OPTIONS]")];
        for (const QString& heading : capturesIn(help, R"(\n  (-\S+(?: \S+)*))")) {
            const QStringList flags = capturesIn(heading, R"((?:^| )(-[-\w]+))");
            words << flags;
            for (const QString& choice : heading.contains('|') ? heading.section(' ', -1).split('|') : QStringList()) {
                words << flags.back() + '=' + choice;
            }
        }
    }
}

PublicSurface promisedSurface() {
    PublicSurface surface;
    for (const QString& line :
         capturesIn(test::textOfFile(QFINDTESTDATA("../data/public_surface.txt")), "(?m)^([^#\n].*)")) {
        surface[line.section(':', 0, 0)] << line.section(':', 1).split(' ', Qt::SkipEmptyParts);
    }
    return surface;
}

/// What `some` has and `others` lacks, as lines of the listing.
QString surplusOf(const PublicSurface& some, const PublicSurface& others) {
    QString lines;
    for (auto [call, words] : some) {
        const auto other = others.find(call);
        if (other != others.end()) {
            words.removeIf([&](const QString& word) { return other->second.contains(word); });
        }
        if (other == others.end() || !words.empty()) {
            lines += (call + ": " + words.join(' ')).trimmed() + '\n';
        }
    }
    return lines;
}

}  // namespace

/// Holds the script functions, the console's commands and the command line to `tests/data/public_surface.txt`.
class PublicSurfaceTest : public QObject {
    Q_OBJECT

    PublicSurface today_;

private Q_SLOTS:
    void initTestCase() {
        for (const Operation& operation : scriptOperations()) {
            addToSurface(operation, operation.call == CallStyle::Method ? "body" : "", today_);
        }
        for (const Operation& operation : outlineOverloads()) {
            addToSurface(operation, operation.call == CallStyle::Method ? "outline" : "2D ", today_);
        }
        addDocumentToSurface(today_);
        addCommandLineToSurface(today_);
    }

    void everyPromiseIsKept() {
        const QString broken = surplusOf(promisedSurface(), today_);
        QTextStream(stdout) << broken;
        QVERIFY2(broken.isEmpty(), "Users rely on the lines above, which have gone or changed.");
    }

    void nothingBecomesPublicUnnoticed() {
        const QString fresh = surplusOf(today_, promisedSurface());
        QTextStream(stdout) << fresh;
        QVERIFY2(fresh.isEmpty(), "If the lines above are to stay for ever, add them to public_surface.txt.");
    }

    void everyNameIsInTheManual() {
        QSet<QString> documented;
        for (const QString& page : test::documentationPages()) {
            const QString code = capturesIn(test::textOfFile(page).remove("```"), "`([^`]+)`").join(' ');
            for (const QString& word : capturesIn(code, R"(([-\w]+))")) {
                documented << word;
            }
        }
        QStringList missing;
        for (const auto& [call, words] : today_) {
            missing << capturesIn(call, R"((\w+)\()") << capturesIn(words.join(' '), R"((?:^| )\.?(?!->)([-\w]+))");
        }
        missing.removeIf([&](const QString& name) { return documented.contains(name); });
        QVERIFY2(missing.empty(), qPrintable(missing.join(' ')));
    }
};

PINION_TEST(PublicSurfaceTest)

}  // namespace pinion

#include "public_surface_test.moc"
