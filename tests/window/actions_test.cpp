#include "app/shell/actions.h"

#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QTextBlock>
#include <QTextBrowser>
#include <set>

#include "app/shell/menus.h"
#include "modeler/analysis/places.h"
#include "tests/support/test_registry.h"
#include "tests/window/driver.h"

namespace pinion {

/// The ways to a command: menus, the context menu, keys, the palette and the options of the last one.
class ActionsTest : public QObject, test::Driver {
    Q_OBJECT

    static void gatherIds(const QMenu& menu, QStringList& ids) {
        for (const QAction* entry : menu.actions()) {
            if (entry->menu() != nullptr) {
                gatherIds(*entry->menu(), ids);
            } else {
                ids.append(entry->data().toString());
            }
        }
    }

    QString firstFound(const QString& query) {
        press(Qt::Key_K, Qt::ControlModifier);
        QTest::keyClicks(&shown<QLineEdit>("paletteQuery"), query);
        const QListWidgetItem* first = window().findChild<QListWidget*>("paletteList")->item(0);
        QString title = first != nullptr ? first->text() : QString();
        press(Qt::Key_Escape);
        return title;
    }

    void selectTopFace() {
        const Body& body = workspace().presentations().at(firstPart())->mesh.body;
        workspace().selectElements({ElementKind::Face, {{firstPart(), faceAt(body, {1, 1, 20}).index}}});
        settle();
    }

private Q_SLOTS:
    void init() { open(); }

    void cleanup() { close(); }

    void everyCommandIsInAMenuAndNoKeyIsTakenTwice() {
        QStringList inMenus;
        for (const char* path : {"File", "Edit", "View", "Add", "Modify", "Help"}) {
            QMenu* menu = makeMenu(window().actions(), path, &window());
            Q_EMIT menu->aboutToShow();
            gatherIds(*menu, inMenus);
        }
        for (const CommandSpec& command : commands()) {
            QVERIFY2(inMenus.count(command.listing.id.c_str()) == 1, command.listing.id.c_str());
            QVERIFY2(!command.listing.description.empty(), command.listing.id.c_str());
        }
        std::set<QString> taken;
        for (const QAction* action : static_cast<QWidget&>(window()).actions()) {
            QVERIFY2(taken.insert("id " + action->objectName()).second, qPrintable(action->objectName()));
            for (const QKeySequence& keys : action->shortcuts()) {
                QVERIFY2(taken.insert(keys.toString()).second, qPrintable(action->objectName()));
            }
        }
    }

    void whatCannotBeDoneSaysWhy() {
        QMenu* menu = makeMenu(window().actions(), "Modify", &window());
        Q_EMIT menu->aboutToShow();
        QVERIFY(!test::entryOf(*menu, "Union").isEnabled());
        QVERIFY(test::entryOf(*menu, "Union").toolTip().contains("two or more selected parts"));
        press(Qt::Key_I);
        QCOMPARE(messages(), "Inset works on faces: press 3 and click one.");
    }

    void theContextMenuSuitsTheMode() {
        const auto offered = [this] {
            showContextMenu(window(), window().mapToGlobal(QPoint(400, 100)));
            QStringList ids;
            gatherIds(*qobject_cast<QMenu*>(QApplication::activePopupWidget()), ids);
            QApplication::activePopupWidget()->close();
            return ids;
        };
        QVERIFY(offered().contains("torus") && !offered().contains("delete"));
        click("Box");
        QVERIFY(offered().contains("delete") && !offered().contains("inset"));
        selectTopFace();
        QVERIFY(offered().contains("inset") && !offered().contains("chamfer"));
    }

    void thePaletteFindsEverydayAndGeomedNames() {
        choose({"Add", "Box"});
        QCOMPARE(firstFound("bsub"), "Subtract");
        QCOMPARE(firstFound("attach"), "Group");
        QCOMPARE(firstFound("qqq"), "");
        QCOMPARE(workspace().selection().size(), 1U);
        press(Qt::Key_K, Qt::ControlModifier);
        type("dupl");
        QCOMPARE(document().parts().size(), 2U);
        press(Qt::Key_R, Qt::ShiftModifier);
        QCOMPARE(document().parts().size(), 3U);
    }

    void theLastCommandStaysAdjustableAsOneStep() {
        click("Box");
        selectTopFace();
        window().dispatcher().run(commandNamed("pushPull"), {{"distance", 5}});
        settle();
        QCOMPARE(firstVolume(), 10'000.0);
        enter("distance", "1cm");
        QCOMPARE(firstVolume(), 12'000.0);
        QCOMPARE(workspace().history().depth(), 2);
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(firstVolume(), 8000.0);
        QVERIFY(!window().findChild<QWidget*>("lastCommand")->isVisible());
    }

    void editingALiveResultOffersToBakeIt() {
        click("Box");
        click("Cylinder");
        click("Subtract");
        const double drilled = firstVolume();
        selectTopFace();
        press(Qt::Key_E);
        QVERIFY(messages().contains("bake it"));
        click("Bake and Push/Pull");
        QVERIFY(!document().parts().front()->isLive());
        window().dispatcher().adjust({{"distance", -10}});
        settle();
        QCOMPARE(firstVolume(), drilled / 2);
    }

    void lengthsAreShownAndTypedInTheUnit() {
        click("Box");
        choose({"Edit", "Units", "Inches"});
        enter("size.x", "1, 2, 25.4mm");
        QCOMPARE(firstVolume(), 2 * std::pow(25.4, 3));
        QCOMPARE(shown<QLineEdit>("size.y").text(), "2");
        QVERIFY(figures().contains("in³"));
    }

    void draggingARowGroupsAndFreesIt() {
        click("Box");
        click("Cylinder");
        const Selection parts = idsOf(document().parts());
        drag(pixelOfRow(parts[1]), pixelOfRow(parts[0]));
        QVERIFY(document().roots().size() == 1 && document().roots().front()->isGroup());
        QCOMPARE(idsOf(document().parts()), parts);
        drag(pixelOfRow(parts[1]), pixelOfRow(parts[1]) + QPoint(0, 100));
        QCOMPARE(document().roots().back()->id, parts[1]);
    }

    void theManualOpensAndFollowsItsLinks() {
        choose({"Help", "Tutorial"});
        auto* pages = window().findChild<QTextBrowser*>("manualPages");
        QVERIFY(pages != nullptr && pages->isVisible() && pages->toPlainText().startsWith("Tutorial: a soap dish"));
        QVERIFY(!pages->loadResource(QTextDocument::ImageResource, QUrl("images/tutorial-cut.png"))
                     .value<QImage>()
                     .isNull());
        pages->setSource(QUrl("cutting.md#splitting-for-printing"));
        QCOMPARE(pages->cursorForPosition({40, 8}).block().text(), "Splitting for printing");
        choose({"Help", "Manual"});
        QVERIFY(pages->toPlainText().startsWith("Pinion\n"));
    }

    void helpListsTheKeys() {
        press(Qt::Key_F1);
        const QList<QLabel*> labels = shown<QWidget>("helpCard").findChildren<QLabel*>();
        QVERIFY(std::ranges::count(labels, "Ctrl+B", &QLabel::text) == 1);
        press(Qt::Key_Escape);
        QVERIFY(!window().findChild<QWidget*>("helpCard")->isVisible());
    }
};

PINION_TEST(ActionsTest)

}  // namespace pinion

#include "actions_test.moc"
