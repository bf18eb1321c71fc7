#include "app/ui/files/files.h"

#include <QClipboard>
#include <QLineEdit>
#include <QMimeData>
#include <QSplitter>
#include <QTemporaryDir>

#include "app/commands/node_edits.h"
#include "app/ui/files/clipboard.h"
#include "app/ui/files/settings.h"
#include "app/widgets/theme.h"
#include "modeler/formats/files.h"
#include "modeler/formats/formats.h"
#include "modeler/shapes/primitives.h"
#include "render/viewport/viewport.h"
#include "tests/app/document_checks.h"
#include "tests/support/test_registry.h"
#include "tests/window/files_driver.h"

namespace pinion {

class FilesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder_;

    std::filesystem::path file(const QString& name) const { return folder_->filePath(name).toStdString(); }

    static void drop(test::FilesDriver& driver, const std::filesystem::path& path) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(textOf(path))});
        QDragEnterEvent enter({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &enter);
        QVERIFY(enter.isAccepted());
        QDropEvent release({500, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&driver.window, &release);
        driver.wait();
    }

    static QStringList recentTitles(test::FilesDriver& driver) {
        QStringList titles;
        for (const ActionSpec& spec : driver.window.actions().all()) {
            if (spec.listing.id.starts_with("recent")) {
                titles.append(titleOf(spec));
            }
        }
        return titles;
    }

private Q_SLOTS:
    void init() { folder_ = std::make_unique<QTemporaryDir>(); }

    void theThemeIsRemembered() {
        MainWindow window;
        Theme::light().apply();
        saveLayout(window);
        Theme::dark().apply();
        restoreTheme();
        const bool isLight = &Theme::current() == &Theme::light();
        Theme::dark().apply();
        QVERIFY(isLight);
    }

    void theTitleFollowsSavingAndUndoing() {
        test::FilesDriver driver;
        QCOMPARE(driver.title(), "Untitled – Pinion");
        driver.addCube(2);
        QCOMPARE(driver.title(), "Untitled* – Pinion");
        driver.trigger("save");
        driver.chooseFile(file("Plate [*] v1.2"));
        QCOMPARE(driver.title(), "Plate [*] v1.2 – Pinion");
        driver.addCube(3);
        QVERIFY(driver.window.isWindowModified());
        driver.trigger("undo");
        QVERIFY(!driver.window.isWindowModified());
        driver.trigger("redo");
        driver.trigger("save");
        QVERIFY(driver.dialog() == nullptr && !driver.window.isWindowModified());
        QCOMPARE(readDocument(file("Plate [*] v1.2.pinion")).document.roots().size(), 2U);

        // With its extension that name is taken, so it is asked for again.
        driver.saveAs(file("Plate [*] v1.2"));
        QVERIFY(driver.dialog() != nullptr);
    }

    void anUnnamedDocumentIsOfferedTheNameOfItsOnlyPart() {
        test::FilesDriver driver;
        const auto offered = [&driver] {
            driver.trigger("save");
            const QString name = driver.dialog()->findChild<QLineEdit*>("fileNameEdit")->text();
            driver.dialog()->reject();
            return name;
        };
        const NodeId part = driver.addCube(2);
        QCOMPARE(offered(), "Untitled.pinion");
        driver.window.workspace().submit(setName(part, "Lid 1/2"));
        driver.wait();
        QCOMPARE(offered(), "Lid 1-2.pinion");
        driver.addCube(3);
        QCOMPARE(offered(), "Untitled.pinion");
    }

    void openingRestoresTheTreeAndTheCamera() {
        test::FilesDriver driver;
        const NodeId target = driver.addCube(4);
        driver.window.workspace().select({target, driver.addCube(1)});
        driver.trigger("difference");
        const Viewpoint viewpoint{{1, 2, 3}, 900, 10, -20, true};
        driver.window.viewport().setViewpoint(viewpoint);
        driver.saveAs(file("work"));
        const Document saved = driver.document();
        driver.trigger("new");
        QVERIFY(driver.document().roots().empty() && !driver.window.workspace().history().reaches(-1));
        QCOMPARE(driver.title(), "Untitled – Pinion");
        QVERIFY(driver.window.viewport().camera().viewpoint() == Viewpoint{.orthographic = true});

        driver.trigger("open");
        driver.chooseFile(file("work.pinion"));
        QCOMPARE(test::differenceBetween(saved, driver.document()), "");
        QCOMPARE(test::volumeOf(driver.window.workspace(), saved.roots().at(0)->id), 63.0);
        QVERIFY(driver.window.viewport().camera().viewpoint() == viewpoint);
        QCOMPARE(driver.title(), "work – Pinion");
    }

    void unsavedWorkIsAskedAbout() {
        test::FilesDriver driver;
        driver.addCube(2);
        driver.trigger("new");
        driver.click("Cancel");
        driver.trigger("new");
        driver.click("Save");
        driver.chooseFile(file("kept.pinion"));
        QVERIFY(driver.document().roots().empty());
        QCOMPARE(readDocument(file("kept.pinion")).document.roots().size(), 1U);

        driver.addCube(3);
        QVERIFY(!driver.window.close());
        driver.click("Cancel");
        QVERIFY(driver.window.isVisible() && !driver.window.close());
        driver.click("Don't Save");
        QTRY_VERIFY(!driver.window.isVisible());
    }

    void closingWaitsForAnEditAndForASave() {
        test::FilesDriver driver;
        driver.saveAs(file("work.pinion"));
        driver.window.actions().trigger("box");
        QVERIFY(!driver.window.close());
        QTRY_VERIFY(driver.dialog() != nullptr);
        driver.click("Cancel");
        driver.window.actions().trigger("save");
        driver.window.close();
        QTRY_VERIFY(!driver.window.isVisible());
        QCOMPARE(readDocument(file("work.pinion")).document.roots().size(), 1U);
    }

    void aFailedSaveKeepsTheWindowAndTheWork() {
        test::FilesDriver driver;
        std::filesystem::create_directory(file("gone"));
        driver.saveAs(file("gone/work.pinion"));
        std::filesystem::remove_all(file("gone"));
        driver.addCube(2);
        driver.window.close();
        driver.click("Save");
        QVERIFY2(driver.said().contains("cannot be written"), qPrintable(driver.said()));
        QVERIFY(driver.window.isVisible() && driver.window.isWindowModified());
    }

    void aFileThatCannotBeOpenedChangesNothing() {
        test::FilesDriver driver;
        driver.addCube(2);
        driver.saveAs(file("work.pinion"));
        writeFile(file("cut.pinion"), readFile(file("work.pinion")).substr(0, 100));
        writeFile(file("bad.off"), "OFF\nnone");
        for (const auto& [name, reason] :
             {std::pair("cut.pinion", "cut.pinion: The document is damaged. Its end is missing."),
              std::pair("bad.off", "bad.off:2:"), std::pair("absent.pinion", "cannot be read")}) {
            driver.window.files().open({file(name)});
            driver.wait();
            QVERIFY2(driver.said().contains(reason), qPrintable(driver.said()));
            QCOMPARE(driver.document().roots().size(), 1U);
            QCOMPARE(driver.title(), "work – Pinion");
        }
    }

    void droppedMeshesAreImportedAndDocumentsOpened() {
        saveBody(makeBox(Vec3(2)), file("cube.stl"));
        test::FilesDriver driver;
        driver.window.files().open({file("cube.stl")});
        driver.wait();
        QCOMPARE(driver.title(), "cube – Pinion");
        driver.trigger("save");
        driver.chooseFile(file("one.PINION"));
        drop(driver, file("cube.stl"));
        driver.trigger("import");
        driver.chooseFile(file("one.PINION"));
        QCOMPARE(driver.document().roots().size(), 3U);
        QCOMPARE(driver.document().roots().back()->name, "cube 3");
        drop(driver, file("one.PINION"));
        driver.click("Don't Save");
        QCOMPARE(driver.document().roots().size(), 1U);
    }

    void eachPartGetsAFileAndReplacingIsAskedAbout() {
        test::FilesDriver driver;
        driver.addCube(2);
        driver.addCube(3);
        driver.trigger("selectAll");
        writeFile(file("set - Box 2.stl"), "old");
        for (const char* answer : {"Cancel", "Replace"}) {
            QCOMPARE(readFile(file("set - Box 2.stl")), "old");
            driver.trigger("exportEach");
            qobject_cast<QFileDialog*>(driver.dialog())->selectNameFilter("STL as text (*.stl)");
            driver.chooseFile(file("set.stl"));
            driver.click(answer);
        }
        QVERIFY(readFile(file("set - Box 2.stl")).starts_with("solid Box 2\n"));
        QCOMPARE(measuresOf(loadBody(file("set - Box.stl")).body).volume, 8.0);
        QCOMPARE(measuresOf(loadBody(file("set - Box 2.stl")).body).volume, 27.0);
    }

    void recentFilesAreNewestFirstAndStillThere() {
        test::FilesDriver driver;
        for (const char* name : {"a.pinion", "b&c.pinion", "d.pinion"}) {
            driver.saveAs(file(name));
        }
        std::filesystem::remove(file("d.pinion"));
        QCOMPARE(recentTitles(driver), (QStringList{"b&c.pinion", "a.pinion"}));
        const std::vector<ActionSpec> all = driver.window.actions().all();
        driver.window.actions().trigger(*std::ranges::find(all, QString("a.pinion"), titleOf));
        driver.wait();
        QCOMPARE(driver.title(), "a – Pinion");
        QCOMPARE(recentTitles(driver), (QStringList{"a.pinion", "b&c.pinion"}));
    }

    void drawingsShowWhatIsVisible() {
        test::FilesDriver driver;
        driver.addCube(9);
        driver.trigger("hide");
        driver.addCube(2);
        for (const bool dashed : {false, true}) {
            driver.trigger(dashed ? "exportDashedDrawing" : "exportDrawing");
            driver.chooseFile(file(dashed ? "dashed" : "plain"));
            const QString svg = QString::fromStdString(readFile(file(dashed ? "dashed.svg" : "plain.svg")));
            QVERIFY(svg.count("<title>") == 1 && svg.contains("<title>Box 2</title>") && svg.contains("<path"));
            QCOMPARE(svg.contains("stroke-dasharray"), dashed);
        }
    }

    void partsArePastedWhereTheyStood() {
        test::FilesDriver driver;
        QGuiApplication::clipboard()->setText("words");
        driver.trigger("paste");
        QVERIFY(driver.said().contains("nothing to paste"));
        const NodeId member = driver.addCube(2);
        driver.trigger("group");
        driver.window.workspace().submit(setPosition(driver.document().roots().at(0)->id, {5, 6, 7}));
        driver.wait();
        driver.window.workspace().select({member});
        driver.trigger("cutToClipboard");
        QVERIFY(driver.document().roots().empty());
        driver.trigger("paste");
        driver.trigger("paste");
        QCOMPARE(driver.document().roots().at(0)->name, "Box");
        QCOMPARE(driver.document().roots().at(1)->name, "Box 2");
        QVERIFY(driver.document().worldTransform(driver.window.workspace().selection().at(0)).shift == Vec3(5, 6, 7));
    }

    void anotherProcessGetsTheBytesOfADocument() {
        test::FilesDriver driver;
        const NodeId target = driver.addCube(4);
        driver.window.workspace().select({target, driver.addCube(1)});
        driver.trigger("difference");
        driver.trigger("copy");
        const QByteArray bytes = QGuiApplication::clipboard()->mimeData()->data(partsMimeType);
        QCOMPARE(test::differenceBetween(driver.document(), decodeDocument(bytes.toStdString()).document), "");
        const auto paste = [&driver](const QByteArray& pasted) {
            auto* data = new QMimeData;
            data->setData(partsMimeType, pasted);
            QGuiApplication::clipboard()->setMimeData(data);
            driver.trigger("paste");
        };
        paste(bytes.chopped(9));
        QVERIFY(driver.said().startsWith("The clipboard cannot be pasted. The document is damaged."));
        paste(bytes);
        QVERIFY(driver.document().roots().size() == 2 && driver.document().roots().back()->isLive());
        QCOMPARE(test::volumeOf(driver.window.workspace(), driver.document().roots().back()->id), 63.0);
    }

    void theLayoutIsRemembered() {
        const auto panels = [](const QWidget& window) { return window.findChild<QSplitter*>("panelSplitter"); };
        QList<int> sizes;
        {
            test::FilesDriver driver;
            driver.window.resize(1200, 640);
            QVERIFY(QTest::qWaitForWindowExposed(&driver.window));
            panels(driver.window)->setSizes({300, 550, 348});
            sizes = panels(driver.window)->sizes();
            driver.window.viewport().setDrawStyle(Style::XRay);
            saveLayout(driver.window);
        }
        MainWindow window;
        restoreLayout(window);
        window.show();
        QVERIFY(QTest::qWaitForWindowExposed(&window));
        QCOMPARE(window.size(), QSize(1200, 640));
        QCOMPARE(panels(window)->sizes(), sizes);
        QCOMPARE(window.viewport().scene().style, Style::XRay);
    }
};

PINION_TEST(FilesTest)

}  // namespace pinion

#include "files_test.moc"
