#include <QTemporaryDir>

#include "app/commands/file_commands.h"
#include "app/commands/plane_commands.h"
#include "app/ui/console/console_input.h"
#include "modeler/shapes/primitives.h"
#include "tests/support/test_registry.h"
#include "tests/window/files_driver.h"

namespace pinion {

/// Stops each kind of long work in its middle. How soon it stops is a benchmark's to tell.
class InterruptionTest : public QObject {
    Q_OBJECT

    std::filesystem::path pathOf(const QString& file) const { return folder_.filePath(file).toStdString(); }

    /// With two balls that overlap, both selected.
    std::unique_ptr<test::FilesDriver> openWindow() const {
        auto driver = std::make_unique<test::FilesDriver>();
        driver->window.setUpdatesEnabled(false);
        driver->window.workspace().submit({"Add", [this](Draft& draft) {
                                               for (const NodeId id : {1, 2}) {
                                                   draft.document.add(
                                                       share({.id = id,
                                                              .name = "Ball",
                                                              .placement = {Vec3(0.01 * static_cast<double>(id))},
                                                              .recipe = {.stored = ball_}}));
                                               }
                                               draft.select({1, 2});
                                           }});
        driver->wait();
        return driver;
    }

    void start(const QString& work, MainWindow& window) const {
        if (work == "import") {
            window.workspace().submit(importFiles({pathOf("ball.stl")}));
        } else if (work == "export") {
            window.workspace().submit(exportFile({}, pathOf("ball.stl")));
        } else if (work == "save") {
            window.files().document().save(pathOf("balls.pinion"), {}, {});
        } else if (work == "script") {
            Q_EMIT window.findChild<ConsoleInput*>()->entered("document.box(); while (true) {}");
        } else if (work == "section") {
            window.workspace().submit(changePlanes("Cut", {{.name = "Plane"}}));
        } else {
            window.actions().trigger(work.toStdString());
        }
    }

    QTemporaryDir folder_;
    Value ball_ = makeSphere(10, 60);

private Q_SLOTS:
    void losesNothing_data() {
        QTest::addColumn<QString>("work");
        for (const char* work : {"difference", "import", "export", "save", "script", "section", "interference"}) {
            QTest::newRow(work) << work;
        }
    }

    void losesNothing() {
        QFETCH(const QString, work);
        std::unique_ptr<test::FilesDriver> driver = openWindow();
        const Document before = driver->document();
        saveBody(ball_.body(), pathOf("ball.stl"));
        writeDocument({before}, pathOf("balls.pinion"));

        // Without events, no result can arrive before the work is cancelled.
        for (const int milliseconds : {0, 2, 10}) {
            start(work, driver->window);
            QTest::qSleep(milliseconds + 1);
            driver->window.workspace().cancel();
            driver->wait();
            QVERIFY(driver->document() == before);
        }
        start(work, driver->window);
        QTest::qSleep(2);
        driver.reset();

        QCOMPARE(QDir(folder_.path()).entryList(QDir::Files | QDir::Hidden), QStringList({"ball.stl", "balls.pinion"}));
        QCOMPARE(readDocument(pathOf("balls.pinion")).document.roots().size(), 2U);
        QVERIFY(loadObjects(pathOf("ball.stl")).at(0).solid.repairs.empty());
    }

    void closingWaitsForASaveButNotForOtherWork() {
        const std::unique_ptr<test::FilesDriver> driver = openWindow();
        std::filesystem::remove(pathOf("balls.pinion"));
        start("save", driver->window);
        start("script", driver->window);
        driver->window.close();
        QTRY_VERIFY_WITH_TIMEOUT(!driver->window.isVisible(), 60'000);
        QCOMPARE(readDocument(pathOf("balls.pinion")).document.roots().size(), 2U);
    }
};

PINION_TEST(InterruptionTest)

}  // namespace pinion

#include "interruption_test.moc"
