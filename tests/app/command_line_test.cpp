#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTest>

#include "app/document/storage/document_format.h"
#include "modeler/formats/files.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "modeler/topology/edits.h"
#include "tests/app/program.h"
#include "tests/support/test_registry.h"

namespace pinion {

/// Runs the real program, without a display, in a folder that holds two overlapping cubes.
class CommandLineTest : public QObject {
    Q_OBJECT

    using Outcome = test::ProgramOutcome;

    std::unique_ptr<test::ProgramFolder> folder_;

    std::filesystem::path pathOf(const QString& name) const { return folder_->pathOf(name); }
    Outcome launch(const QString& arguments) const { return folder_->launch(arguments); }

    QJsonObject infoOf(const QString& file) const {
        return QJsonDocument::fromJson(launch("info --json " + file).output.toUtf8()).object();
    }

    double volumeOf(const QString& file) const { return infoOf(file).value("volume").toDouble(-1); }

private Q_SLOTS:
    void init() {
        folder_ = std::make_unique<test::ProgramFolder>();
        saveBody(makeBox(Vec3(2)), pathOf("a.off"));
        saveBody(transformed(makeBox(Vec3(2)), Transform::translation(Vec3(1))), pathOf("b.stl"));
    }

    void convertingKeepsObjects() {
        const Color red{255, 0, 0, 255};
        saveObjects(std::array{NamedBody{"Lid/A", makeBox(Vec3(1)), red}, NamedBody{"lid:a", makeBox(Vec3(2))}},
                    pathOf("two.obj"));
        QCOMPARE(launch("convert two.obj -o two.pinion").status, 0);
        QCOMPARE(launch("convert two.pinion -o two.3mf").status, 0);
        const std::vector<LoadedObject> objects = loadObjects(pathOf("two.3mf"));
        QVERIFY(objects.size() == 2 && objects[0].name == "Lid/A" && objects[0].color == red);
        QCOMPARE(launch("convert two.3mf -o c.ply --each --encoding text").output, "c - Lid-A.ply\nc - lid-a 2.ply\n");
        QVERIFY(readFile(pathOf("c - lid-a 2.ply")).starts_with("ply\nformat ascii"));
        QCOMPARE(volumeOf("\"c - lid-a 2.ply\""), 8.0);
        QVERIFY(launch("convert two.3mf -o c.obj --encoding binary").errors.contains("OBJ can only be text"));
    }

    void aScriptExportsItsDocument() {
        writeFile(pathOf("job.js"),
                  "document.box([4, 2, 1], {cornerRadius: 0}); document.add(box([1, 1, 1]), 'Pin');"
                  "document.set({color: [255, 0, 0]}); document.sphere(); document.set({hidden: true});"
                  "args.forEach(path => document.export(path))");
        QCOMPARE(launch("run job.js all.pinion all.3mf").errors, "");
        const std::vector<LoadedObject> objects = loadObjects(pathOf("all.3mf"));
        QVERIFY(objects.size() == 2 && objects[1].name == "Pin" && objects[1].color == (Color{255, 0, 0, 255}));
        const std::vector<NodePtr> parts = readDocument(pathOf("all.pinion")).document.parts();
        QVERIFY(parts.size() == 3 && parts[0]->recipe.arguments["size"] == Value(Vec3(4, 2, 1)) && parts[2]->hidden);
    }

    void infoPrintsCountsAndMeasures() {
        const QJsonObject bounds{{"min", QJsonArray{1, 1, 1}}, {"max", QJsonArray{3, 3, 3}}};
        QCOMPARE(infoOf("b.stl"), QJsonObject({{"vertices", 8},
                                               {"edges", 12},
                                               {"faces", 6},
                                               {"rings", 0},
                                               {"shells", 1},
                                               {"handles", 0},
                                               {"volume", 8},
                                               {"area", 24},
                                               {"centroid", QJsonArray{2, 2, 2}},
                                               {"bounds", bounds},
                                               {"repairs", QJsonArray()}}));
        QVERIFY(launch("info b.stl").output.contains("bounds    (1, 1, 1) to (3, 3, 3)\n"));
    }

    void writesResults_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<double>("volume");
        QTest::newRow("convert") << "convert b.stl -o out.off" << 8.0;
        QTest::newRow("union") << "union a.off b.stl -o out.off" << 15.0;
        QTest::newRow("intersection") << "intersection -o out.off a.off b.stl a.off" << 1.0;
        QTest::newRow("difference") << "difference a.off b.stl --output=out.off" << 7.0;
        QTest::newRow("xor") << "xor a.off b.stl -o out.off" << 14.0;
        QTest::newRow("xor of three") << "xor a.off b.stl a.off -o out.off" << 8.0;
        QTest::newRow("hull") << "hull a.off b.stl -o out.off" << 20.0;
        QTest::newRow("hull of one") << "hull a.off -o out.off" << 8.0;
        QTest::newRow("below") << "cut a.off --plane 0,0,2,1 --below out.off" << 2.0;
        QTest::newRow("negative plane") << "cut a.off --plane -1,0,0,-.5 --above out.off --below rest.stl" << 2.0;
    }

    void writesResults() {
        QFETCH(const QString, arguments);
        QFETCH(const double, volume);
        const Outcome outcome = launch(arguments);
        QCOMPARE(outcome.errors + outcome.output, "");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(volumeOf("out.off"), volume);
    }

    void writesASectionAtTrueScale() {
        for (const char* plane : {"0,0,1,1", "0,0,1,0", "0,0,1,2"}) {
            QCOMPARE(launch(QString("cut a.off --section out.svg --plane ") + plane).errors, "");
            const QString svg = QString::fromStdString(readFile(pathOf("out.svg")));
            QVERIFY(svg.contains(R"(width="2.08mm" height="2.08mm" viewBox="0 0 2.08 2.08")"));
            QVERIFY(svg.contains("0.04 0.04") && svg.contains("2.04 2.04"));
        }
        const Outcome missed = launch("cut a.off --plane 0,0,1,3 --below half.off --section none.svg");
        QVERIFY(missed.status == 1 && missed.errors.contains("passes through no solid"));
        QVERIFY(!std::filesystem::exists(pathOf("half.off")) && !std::filesystem::exists(pathOf("none.svg")));
        QCOMPARE(launch("cut a.off --plane 0,0,1,1 --section out.png").status, 2);
    }

    void documentsAreReadAndWrittenLikeMeshes() {
        QCOMPARE(launch("union a.off b.stl -o both.Pinion").status, 0);
        QCOMPARE(volumeOf("both.Pinion"), 15.0);
        writeFile(pathOf("less.js"), "save(difference(load('both.Pinion'), load('a.off')), 'less.pinion')");
        QCOMPARE(launch("run less.js").errors, "");
        QCOMPARE(volumeOf("less.pinion"), 7.0);
        QVERIFY(launch("convert a.off -o a.js").errors.endsWith(".obj, .ply, .off or .pinion.\n"));
    }

    void renderDrawsEachPartOfADocument() {
        QVERIFY(QFile::copy(QFINDTESTDATA("../data/version1.pinion"), folder_->filePath("sample.pinion")));
        const auto drawingWith = [this](const QString& flags) {
            const Outcome outcome = launch("render sample.pinion a.off -o out.svg " + flags);
            return outcome.status == 0 ? QString::fromStdString(readFile(pathOf("out.svg"))) : outcome.errors;
        };
        const QString plain = drawingWith("--size 300x200");
        QVERIFY2(plain.count("<title>") == 5 && plain.contains(R"(viewBox="0 0 300 200")"), qPrintable(plain));
        QVERIFY(!plain.contains("dasharray") && drawingWith("--hidden-edges").contains("dasharray"));
        QVERIFY(drawingWith("--orthographic").contains("mm\" height="));
        QVERIFY(drawingWith("--stats").contains("--stats: This is for .png pictures"));
        QCOMPARE(launch("render a.off -o out.png --hidden-edges").status, 2);
    }

    void clashTellsOverlapsFromTouches() {
        saveBody(transformed(makeBox(Vec3(2)), Transform::translation({-2, 0, 0})), pathOf("c.off"));
        const Outcome three = launch("clash a.off b.stl c.off");
        QCOMPARE(three.status, 3);
        QVERIFY2(three.output.startsWith("a.off and b.stl overlap by a volume of 1, around (1.5, 1.5, 1.5).\n"
                                         "a.off and c.off only touch, at (0, "),
                 qPrintable(three.output));
        QCOMPARE(launch("clash a.off c.off").status, 0);
        const QJsonObject two = QJsonDocument::fromJson(launch("clash --json c.off b.stl").output.toUtf8()).object();
        QCOMPARE(two["parts"].toArray(), QJsonArray({"c.off", "b.stl"}));
        const QJsonValue pair = two["pairs"][0];
        QVERIFY(pair["a"] == "c.off" && pair["state"] == "apart" && pair["distance"] == 1 && pair["to"][0] == 1);
        writeFile(pathOf("bad.off"), "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 7\n");
        const Outcome bad = launch("clash a.off bad.off missing.stl");
        QVERIFY2(bad.status == 1 && bad.errors.startsWith("pinion: bad.off:6: "), qPrintable(bad.errors));
    }

    void clashOfOneFileComparesItsSolids() {
        const std::string first = readFile(pathOf("b.stl"));
        std::string twice = first + first.substr(84);
        twice[80] = 24;  // The count of facets.
        writeFile(pathOf("twice.stl"), twice);
        QVERIFY(launch("clash twice.stl").output.startsWith("twice.stl:1 and twice.stl:2 overlap by a volume of 8,"));
        QVERIFY(launch("clash a.off").errors.contains("fewer than two parts"));
        QVERIFY(QFile::copy(QFINDTESTDATA("../data/version1.pinion"), folder_->filePath("sample.pinion")));
        QVERIFY(launch("clash sample.pinion").output.contains("Parts: 4."));
    }

    void anEmptyResultIsSavedWithAWarning() {
        const Outcome outcome = launch("difference a.off a.off -o out.off");
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.errors, "pinion: warning: out.off: The result is empty.\n");
        QCOMPARE(volumeOf("out.off"), 0.0);
    }

    void repairsAreReported() {
        writeFile(pathOf("open.off"), "OFF\n4 3 0\n0 0 0\n1 0 0\n0 2 0\n0 0 3\n3 0 2 1\n3 0 1 3\n3 1 2 3\n");
        QVERIFY(!infoOf("open.off").value("repairs").toArray().isEmpty());
        QVERIFY(launch("convert open.off -o out.stl").errors.startsWith("pinion: warning: open.off: "));
        QCOMPARE(volumeOf("out.stl"), 1.0);
    }

    void scriptsGetEverythingAfterTheirName() {
        writeFile(pathOf("job.js"), "save(load(args[0]).scale(2), 'out.stl'); print(args.slice(1), now() > 0)");
        const Outcome outcome = launch("run job.js a.off --help -3 info -- [a,b] --types");
        QCOMPARE(outcome.errors, "");
        QCOMPARE(outcome.output, "[\"--help\",\"-3\",\"info\",\"--\",\"[a,b]\",\"--types\"] true\n");
        QCOMPARE(volumeOf("out.stl"), 64.0);
    }

    void refuses_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* arguments, int status, const char* cause) {
            QTest::newRow(arguments) << arguments << status << cause;
        };
        row("info absent.off", 1, "absent.off: The file cannot be read");
        row("union b.stl bad.off -o a.off", 1, "bad.off:2: Expected the number of vertices");
        row("convert a.off -o out.step", 1, "out.step: The format is unknown");
        row("convert a.off -o absent/out.off", 1, "absent/out.off: The file cannot be written");
        row("run bad.js", 1, "bad.js:2: save: a.off: An everted body");
        row("a.off", 1, "no display");
        row("--colour", 2, "--colour");
        row("unoin a.off b.stl", 2, "no subcommand or file 'unoin'");
        row("unoin", 2, "Did you mean 'union'?");
        row("subtract a.off b.stl -o out.off", 2, "Did you mean 'difference'?");
        row("frobnicate", 2, "The subcommands are info, convert, union, intersection, difference");
        row("union a.off b.stl --ouptut out.off", 2, "no option '--ouptut'. Did you mean '--output'?");
        row("info -json a.off", 2,
            "Did you mean '--json'?\nUsage: pinion info [OPTIONS] FILE\nSee 'pinion info --help'.");
        row("render a.off -o out.png --style xray", 2, "Did you mean 'x-ray'?");
        row("run", 2, "either a script or --types");
        row("convert a.off out.off", 2, "needs -o OUT. To write out.off, say '-o out.off'.\nUsage: pinion convert ");
        row("union a.off b.stl out.off", 2, "say '-o out.off'");
        row("union a.off b.stl a.off", 2, "union needs -o OUT.\n");
        row("convert a.off -o", 2, "-o needs a value: OUT.");
        row("convert a.off -o out.off -o out.stl", 2, "-o is given twice.");
        row("convert a.off -o out.stl --encoding txt", 2, "Did you mean 'text'?");
        row("info", 2, "info needs a file.");
        row("a.off info b.stl", 2, "A subcommand comes first");
        row("help unoin", 2, "Did you mean 'union'?");
        row("help cut --man", 2, "only one of");
        row("cut a.off --plane 0,0,1,1 --above absent/x.off --below out.off", 1, "x.off: The file cannot be written");
        row("cut a.off --plane 0,0,1,1 --above top.off --below absent/x.off", 1, "Only top.off was written.");
        row("info a.off b.stl", 2, "b.stl");
        row("union a.off -o out.off", 2, "2 files or more");
        row("union a.off b.stl", 2, "union needs -o OUT.");
        row("cut a.off --plane 0,0,1,1", 2, "--above, --below, --section or --json");
        row("cut a.off --plane 0,0,1 --above out.off", 2, "four numbers");
        row("cut a.off --plane 0,0,1,x --above out.off", 2, "four numbers");
        row("cut a.off --plane 0,0,0,1 --above out.off", 2, "not zero");
        row("cut a.off --plane 0,0,1,1 --above out.off --below ./out.off", 2, "same file");
    }

    void refuses() {
        QFETCH(const QString, arguments);
        QFETCH(const int, status);
        QFETCH(const QString, cause);
        writeFile(pathOf("bad.off"), "OFF\nmany\n");
        writeFile(pathOf("bad.js"), "\nsave(evert(box([1, 1, 1])), 'a.off')");
        const std::string before = readFile(pathOf("a.off"));
        const Outcome outcome = launch(arguments);
        QVERIFY2(outcome.errors.contains(cause), qPrintable(outcome.errors));
        QCOMPARE(outcome.status, status);
        QCOMPARE(outcome.output, "");
        QCOMPARE(readFile(pathOf("a.off")), before);
        QVERIFY(!exists(pathOf("out.off")));
    }

    void helpAndVersionSucceed() {
        QCOMPARE(launch("--help").status, 0);
        QVERIFY(launch("--help").output.contains("difference"));
        QVERIFY(launch("cut --help").output.contains("NX,NY,NZ,D"));
        QVERIFY(launch("--version").output.startsWith("Pinion "));
    }

    void theHelpFitsATerminalAndTheManualPageHasItAll() {
        static const QRegularExpression flag("--[a-z-]+");
        const QString page = launch("help --man").output.remove('\\');
        QVERIFY(page.startsWith(".TH PINION 1 "));
        for (const QString& name : test::subcommandsInTheHelp(*folder_)) {
            const QString help = launch("help " + name).output.section("Examples:", 0, 0);
            QVERIFY2(!help.contains(QRegularExpression(".{81}|TEXT|REQUIRED")), qPrintable(help));
            QVERIFY2(page.contains(".SS pinion " + name), qPrintable(name));
            for (const QRegularExpressionMatch& match : flag.globalMatch(help)) {
                QVERIFY2(page.contains(match.captured()), qPrintable(match.captured()));
            }
        }
    }

    void bashCompletesSubcommandsOptionsAndChoices() {
        writeFile(pathOf("pinion.bash"), launch("help --completion bash").output.toStdString());
        const auto completionOf = [this](const QString& line) {
            const char* script = R"(compopt() { echo -n "files"; }; source pinion.bash; COMP_WORDS=(pinion "$@"))"
                                 R"(; COMP_CWORD=$#; _pinion pinion "${COMP_WORDS[@]: -1}" "${COMP_WORDS[@]: -2:1}")"
                                 R"(; echo -n "${COMPREPLY[*]}")";
            const Outcome outcome = folder_->start("bash", QStringList{"-c", script, "bash"} + line.split(' '));
            return outcome.output + outcome.errors;
        };
        QCOMPARE(completionOf("c"), "convert cut clash");
        QCOMPARE(completionOf("a."), "files");
        QCOMPARE(completionOf("--v"), "--version");
        QCOMPARE(completionOf("cut a.off --"), "--plane --above --below --section --json");
        QCOMPARE(completionOf("cut a.off --plane "), "");
        QCOMPARE(completionOf("cut a.off --above "), "files");
        QCOMPARE(completionOf("render --style "), "shaded x-ray wireframe hidden-line");
        QCOMPARE(completionOf("render --theme = l"), "light");
        QCOMPARE(completionOf("help un"), "union");
    }

    void resultsComeAsJson() {
        const auto figures = [this](const QString& call) {
            return QJsonDocument::fromJson(launch(call).output.toUtf8());
        };
        QCOMPARE(figures("difference --json a.off b.stl -o out.off")["volume"].toDouble(), 7.0);
        const QJsonDocument halves = figures("cut a.off --plane 0,0,1,0.5 --json");
        QCOMPARE(halves["above"]["volume"].toDouble(), 6.0);
        QCOMPARE(halves["below"]["volume"].toDouble(), 2.0);
    }

    void progressShowsOnlyOnATerminal() {
        writeFile(pathOf("slow.js"), "while (now() < 900); print('done')");
        QCOMPARE(launch("run slow.js").errors, "");
        const QString call = QString(R"(-qc "TERM=xterm '%1' run slow.js" /dev/null)").arg(PINION_PROGRAM);
        const QString shown = folder_->start("script", QProcess::splitCommand(call)).output;
        QVERIFY2(shown.contains("s  Running\r\x1b[Kdone"), qPrintable(shown));
    }

    void helpComesBeforeAnyComplaint() {
        for (const QString call : {"union a.off --help", "cut -h --plane 1", "convert a.off -o out.step --help"}) {
            const Outcome outcome = launch(call);
            QCOMPARE(outcome.status, 0);
            QVERIFY(outcome.output.contains("Usage: pinion " + call.section(' ', 0, 0)));
        }
    }

    void admeshFindsNothingToRepair() {
        const QString admesh = QStandardPaths::findExecutable("admesh");
        QVERIFY2(!admesh.isEmpty(), "admesh is missing: ./dev test installs it.");
        writeFile(pathOf("job.js"),
                  "const drill = cylinder({radius: 3, height: 30}).translate([1, 0, -15]).rotate([1, 2, 0], 20);"
                  "save(cut(difference(sphere({radius: 10}), drill), [1, 1, 3], 2).below, 'out.stl')");
        QCOMPARE(launch("run job.js").errors, "");
        const QString report = folder_->start(admesh, {"out.stl"}).output;
        for (const QString count : {"Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed",
                                    "Facets added", "Facets reversed", "Backwards edges", "Normals fixed"}) {
            QVERIFY2(report.contains(QRegularExpression(count + " *: *0\\s")), qPrintable(report));
        }
    }
};

PINION_TEST(CommandLineTest)

}  // namespace pinion

#include "command_line_test.moc"
