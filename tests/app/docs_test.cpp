#include <QRegularExpression>
#include <QTest>

#include "app/document/storage/solid_files.h"
#include "tests/app/documentation.h"
#include "tests/app/program.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {
namespace {

const QRegularExpression& fencedBlock() {
    static const QRegularExpression block(
        R"(^ *```(\w*)\n(.*?)^ *```$)",
        QRegularExpression::MultilineOption | QRegularExpression::DotMatchesEverythingOption);
    return block;
}

/// Follows the examples of one page in order, as a reader would. It makes up any file that they read before writing it.
class ManualReader {
public:
    ManualReader() {
        QDir().mkpath(folder_.filePath("build"));
        QFile::link(PINION_PROGRAM, folder_.filePath("build/pinion"));
    }

    /// Each gives what went wrong, or nothing.
    QString runShellLines(QString lines) {
        static const QRegularExpression call(R"(^ *(?:\$ )?((?:build/)?pinion(?: .*)?$))",
                                             QRegularExpression::MultilineOption);
        QString faults;
        for (const QRegularExpressionMatch& match : call.globalMatch(lines.remove("\\\n"))) {
            faults += runCall(match.captured(1));
        }
        return faults;
    }

    /// A comment that starts with a number after a `print` says what is printed, to the digits that it shows.
    QString runScriptBlock(const QString& source) {
        static const QRegularExpression loaded(R"(\bload\w*\(\W([-\w. ]+))");
        static const QRegularExpression promise(R"(print\(.*; *// *(-?\d.*))");
        for (const QRegularExpressionMatch& match : loaded.globalMatch(source)) {
            provide(match.captured(1));
        }
        script_ = (source.contains("document.selection()") ? "document.box(); " : "") + source;
        writeFile(folder_.pathOf("block.js"), script_.toStdString());
        const auto [status, output, errors] = folder_.launch("run block.js", "PINION_STRICT=1");
        if (status != 0) {
            return source + errors;
        }
        for (const QRegularExpressionMatch& match : promise.globalMatch(source)) {
            if (!showsNumbers(output, match.captured(1))) {
                return source + "It prints " + output;
            }
        }
        return {};
    }

private:
    static bool showsNumbers(const QString& output, const QString& promised) {
        static const QRegularExpression number(R"(-?\d+(?:\.(\d+))?(?:e[-+]\d+)?)");
        auto printed = number.globalMatch(output);
        for (const QRegularExpressionMatch& wanted : number.globalMatch(promised)) {
            const double margin = std::pow(10.0, -static_cast<double>(wanted.capturedLength(1))) / 2;
            bool found = false;
            while (!found && printed.hasNext()) {
                found = std::abs(printed.next().captured().toDouble() - wanted.captured().toDouble()) <= margin;
            }
            if (!found) {
                return false;
            }
        }
        return true;
    }

    QString runCall(const QString& line) {
        const QStringList words = QProcess::splitCommand(line.section(" #", 0, 0));
        const QStringList beforeOutputs{"-o", "--output", "--above", "--below", "--section", ">"};
        for (qsizetype k = 1; k < words.size(); ++k) {
            if (!beforeOutputs.contains(words[k - 1])) {
                provide(words[k]);
            }
        }
        const auto [status, output, errors] =
            folder_.start("bash", {"-o", "pipefail", "-c", "PATH=$PWD/build:$PATH; " + line}, "PINION_STRICT=1");
        const bool opensWindow = status == 1 && errors.contains("There is no display");
        const bool findsOverlap = status == 3 && words.value(1) == "clash";
        return status == 0 || opensWindow || findsOverlap ? QString() : line + '\n' + errors;
    }

    /// The solids all overlap, and each reaches across 0 to 20 on every axis.
    void provide(const QString& name) {
        const std::filesystem::path path = folder_.pathOf(name);
        const QString extension = QFileInfo(name).suffix();
        if (name.contains('/') || exists(path)) {
            return;
        }
        if (extension == "js") {
            writeFile(path, script_.toStdString());
        } else if (extension == "csg") {
            writeFile(path, "difference() { cube(size = [30, 30, 30]); sphere(r = 10); }");
        } else if (extension == "svg") {
            writeFile(path,
                      R"(<svg width="30mm" height="30mm" viewBox="0 0 30 30"><circle cx="15" cy="15" r="9"/></svg>)");
        } else if (QStringList{"stl", "3mf", "obj", "ply", "off", "pinion"}.contains(extension)) {
            const Vec3 shift(++solids_ % 9);
            saveParts(std::array{NamedBody{"Part", test::boxBetween(shift - 10.0, shift + 30.0)}}, path);
        }
    }

    test::ProgramFolder folder_;
    QString script_ = "print(args)";  ///< The last one shown.
    int solids_ = 0;
};

/// As GitHub names the headings.
QStringList anchorsOfPage(const QString& path) {
    static const QRegularExpression heading("^#+ (.*)", QRegularExpression::MultilineOption);
    static const QRegularExpression mark(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    QStringList anchors;
    for (const QRegularExpressionMatch& match : heading.globalMatch(test::textOfFile(path).remove(fencedBlock()))) {
        anchors << match.captured(1).toLower().remove(mark).replace(' ', '-');
    }
    return anchors;
}

}  // namespace

/// Whatever the README, the manual and the help show must work. A new example needs no change here.
class DocsTest : public QObject {
    Q_OBJECT

    static void addPages() {
        QTest::addColumn<QString>("page");
        for (const QString& page : test::documentationPages()) {
            QTest::newRow(qPrintable(QFileInfo(page).fileName())) << page;
        }
    }

private Q_SLOTS:
    void examplesRun_data() { addPages(); }

    void examplesRun() {
        QFETCH(const QString, page);
        ManualReader reader;
        for (const QRegularExpressionMatch& block : fencedBlock().globalMatch(test::textOfFile(page))) {
            const QString faults = block.captured(1) == "js" ? reader.runScriptBlock(block.captured(2))
                                                             : reader.runShellLines(block.captured(2));
            QVERIFY2(faults.isEmpty(), qPrintable(faults));
        }
    }

    void theHelpsExamplesRun() {
        const test::ProgramFolder folder;
        ManualReader reader;
        for (const QString& name : test::subcommandsInTheHelp(folder) + QStringList("")) {
            const QString examples = folder.launch("help " + name).output.section("Examples:", 1);
            QVERIFY2(examples.contains("pinion " + name), qPrintable(name));
            QCOMPARE(reader.runShellLines(examples), "");
        }
    }

    void aWrongExampleWouldBeFound() {
        ManualReader reader;
        QVERIFY(reader.runShellLines("$ pinion info --jsno a.stl").contains("no option"));
        QVERIFY(reader.runScriptBlock("box(1)").contains("'size' must be"));
        QVERIFY(reader.runScriptBlock("print(1, 2.26); // 1 and 2.2").contains("It prints"));
        QCOMPARE(reader.runScriptBlock("print(1, 2.26); // 1 and 2.3"), "");
    }

    void linksLeadSomewhere_data() { addPages(); }

    void linksLeadSomewhere() {
        static const QRegularExpression code("`[^`]*`");
        static const QRegularExpression link(R"((?:\]\(|src=.)(?!\w+:)([-\w./]*)#?([-\w]*))");
        QFETCH(const QString, page);
        for (const QRegularExpressionMatch& match :
             link.globalMatch(test::textOfFile(page).remove(fencedBlock()).remove(code))) {
            const QString target =
                match.capturedLength(1) == 0 ? page : QFileInfo(page).dir().filePath(match.captured(1));
            QVERIFY2(QFileInfo::exists(target), qPrintable(match.captured()));
            QVERIFY2(match.capturedLength(2) == 0 || anchorsOfPage(target).contains(match.captured(2)),
                     qPrintable(match.captured()));
        }
    }
};

PINION_TEST(DocsTest)

}  // namespace pinion

#include "docs_test.moc"
