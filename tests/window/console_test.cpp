#include <QApplication>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <fstream>
#include <set>

#include "app/script/document_object.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

class ConsoleTest : public QObject, test::Driver {
    Q_OBJECT

    QString log() const { return shown<QPlainTextEdit>("consoleLog").toPlainText(); }
    QLineEdit& input() const { return shown<QLineEdit>("consoleInput"); }

    /// Returns the last line of the log.
    QString run(const QString& source) {
        input().setText(source);
        press(Qt::Key_Return);
        return log().section('\n', -1);
    }

private Q_SLOTS:
    void init() {
        open();
        press(Qt::Key_J, Qt::ControlModifier);
    }

    void cleanup() { close(); }

    void anEntryIsOneUndoStepAndVariablesLast() {
        type("const side = 3");
        QCOMPARE(workspace().history().depth(), 0);
        QCOMPARE(run("let text = 'let it be'; { let text = 1 } const more = text; more"), "let it be");
        QCOMPARE(run("more"), "let it be");
        QCOMPARE(run("document.add(box([side, 1, 1]), 'Bar'); document.box([2, 2, 2]); document.parts()"),
                 R"(["Bar","Box"])");
        QCOMPARE(firstVolume(), 3.0);
        QCOMPARE(workspace().history().depth(), 1);
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(document().roots().empty());
    }

    void bodiesPassInTheWorldsCoordinates() {
        run("document.box([4, 2, 1]); document.set({position: [10, 0, 0], rotation: [0, 0, 90]})");
        QCOMPARE(run("let [old] = document.selection(); info(old).bounds.min"), "[8,0,0]");
        run("document.replace(old, union(old, box([9, 1, 1])))");
        QCOMPARE(run("info(document.part('Box')).bounds"), R"({"min":[0,0,0],"max":[10,4,1]})");
        QCOMPARE(firstVolume(), 16.0);
    }

    void aFailureChangesNothing() {
        run("document.box([1, 1, 1])");
        const Document before = document();
        QVERIFY(run("document.sphere(); document.union(1)").contains("too many arguments"));
        QVERIFY(run("document.sphere(); nonsense()").contains("nonsense is not defined"));
        QVERIFY(run("document.select('Lid')").contains("No part is named “Lid”"));
        QVERIFY(run("document.set({radius: 2})").contains("Box has no property 'radius'"));
        QVERIFY(run("document.box({sise: [1, 1, 1]})").contains("sise"));
        QVERIFY(run("document.replace(box([1, 1, 1]), box([2, 2, 2]))").contains("Give a part's name"));
        QCOMPARE(run("try { document.set({name: 'Flat', size: [0, 1, 1]}) } catch (error) { print('caught') }"),
                 "caught");
        QVERIFY(document() == before);
    }

    void everyCommandIsThereUnderItsOwnName() {
        std::set<std::string> names;
        for (const Callable& member : DocumentObject::members()) {
            QVERIFY2(names.insert(member.name).second, member.name.c_str());
        }
        QStringList tests;
        for (const CommandSpec& command : commands()) {
            tests.append(QString("typeof document.%1 == 'function'").arg(command.listing.id.c_str()));
        }
        QCOMPARE(run(tests.join(" && ")), "true");
    }

    void aRunawayScriptStops() {
        input().setText("document.box([1, 1, 1]); for (let n = 0; ; ++n) { try { print(n) } catch (error) {} }");
        QTest::keyClick(&input(), Qt::Key_Return);
        QTRY_VERIFY(log().count('\n') > 100);
        QTest::mouseClick(&shown<QWidget>("Stop"), Qt::LeftButton);
        settle();
        QVERIFY(log().endsWith("Stopped. The document is as it was."));
        QVERIFY(document().roots().empty());
        QCOMPARE(run("6 * 7"), "42");

        input().setText("while (true) {}");
        QTest::keyClick(&input(), Qt::Key_Return);
        QVERIFY(workspace().busy());
    }

    void recallsAndCompletes() {
        run("var thickness = 2");
        run("1 + 1");
        QTest::keyClicks(&input(), "thick");
        press(Qt::Key_Up);
        press(Qt::Key_Up);
        QCOMPARE(input().text(), "var thickness = 2");
        press(Qt::Key_Down);
        press(Qt::Key_Down);
        press(Qt::Key_Tab);
        QCOMPARE(input().text(), "thickness");
        input().setText("document.ungr");
        press(Qt::Key_Tab);
        QCOMPARE(input().text(), "document.ungroup");
        input().setText("document.sel");
        press(Qt::Key_Tab);
        QWidget* choices = QApplication::activePopupWidget();
        QVERIFY(choices != nullptr);
        QTest::keyClick(choices, Qt::Key_Down);
        QTest::keyClick(choices, Qt::Key_Return);
        QCOMPARE(input().text(), "document.selection");
    }

    void runsAFileAndNamesItsFailingLine() {
        std::ofstream(pathOf("two.js").toStdString()) << "document.box([1, 2, 3]);\ndocument.bake();\n";
        choose({"File", "Run Script…"});
        chooseFile(pathOf("two.js"));
        QVERIFY2(log().contains("two.js:2: document.bake: Select a live"), qPrintable(log()));
    }

    void theHistoryGoesToAnyStep() {
        run("document.box([1, 1, 1])");
        run("document.set({size: [2, 1, 1]})");
        run("document.set({size: [3, 1, 1]})");
        auto* steps = window().findChild<QListWidget*>("historySteps");
        window().showDrawerPage(steps);
        settle();
        QCOMPARE(steps->count(), 4);
        for (const int step : {1, 3}) {
            clickAt(steps->viewport()->mapTo(&window(), steps->visualItemRect(steps->item(step)).center()));
            QCOMPARE(firstVolume(), 1.0 * step);
        }
    }
};

PINION_TEST(ConsoleTest)

}  // namespace pinion

#include "console_test.moc"
