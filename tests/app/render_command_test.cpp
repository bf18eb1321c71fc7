#include <QImage>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

#include "modeler/formats/files.h"
#include "modeler/formats/formats.h"
#include "tests/app/program.h"
#include "tests/support/solids.h"
#include "tests/support/test_registry.h"

namespace pinion {

/// Runs the real program without a display, beside two cubes that are far apart along x.
class RenderCommandTest : public QObject {
    Q_OBJECT

    /// Returns the exit status.
    int launch(const QString& arguments, const QString& setting = {}) {
        const auto [status, output, errors] = folder_.launch(arguments, setting);
        output_ = output.toUtf8();
        errors_ = errors.toUtf8();
        return status;
    }

    QImage rendered(const QString& arguments, const QString& setting = {}) {
        const bool succeeded = launch("render -o out.png --size 160x100 " + arguments, setting) == 0;
        return succeeded ? QImage(folder_.filePath("out.png")) : QImage();
    }

    int stat(const char* name) const { return QJsonDocument::fromJson(output_).object().value(name).toInt(-1); }
    std::filesystem::path pathOf(const char* name) const { return folder_.pathOf(name); }

    test::ProgramFolder folder_;
    QByteArray output_;
    QByteArray errors_;

private Q_SLOTS:
    void initTestCase() {
        saveBody(test::boxBetween(Vec3(-1), Vec3(1)), pathOf("a.off"));
        saveBody(test::boxBetween({49, -1, -1}, {51, 1, 1}), pathOf("b.stl"));
    }

    void cullingChangesTheCountsAndNotThePicture() {
        const QString view = "a.off b.stl --eye 50,-20,5 --target 50,0,0 --stats";
        const QImage culled = rendered(view);
        QCOMPARE(errors_, "");
        QCOMPARE(culled.size(), QSize(160, 100));
        QVERIFY(culled.pixelColor(80, 52).red() > culled.pixelColor(80, 52).blue() + 40);
        QVERIFY(stat("triangles") == 24 && stat("trianglesDrawn") == 12);
        QCOMPARE(rendered(view + " --no-culling"), culled);
        QCOMPARE(stat("trianglesDrawn"), 24);
    }

    void styleThemeAndProjectionShow() {
        const QImage image = rendered("a.off --style hidden-line --theme light --orthographic --eye -0,-20,0");
        QCOMPARE(output_, "");
        QVERIFY(image.pixelColor(0, 0).lightness() > 200 && image.pixelColor(75, 45).lightness() > 230);
    }

    void aDriverWithoutClipControlDrawsTheSame() {
        const QImage usual = rendered("a.off");
        QVERIFY(usual.pixelColor(70, 55).lightness() > 90);
        const QImage plain = rendered("a.off", "MESA_EXTENSION_OVERRIDE=-GL_ARB_clip_control");
        QCOMPARE(plain.size(), usual.size());
        for (int x = 0; x < usual.width(); ++x) {
            QVERIFY(std::abs(plain.pixelColor(x, 55).lightness() - usual.pixelColor(x, 55).lightness()) <= 2);
        }
    }

    void failuresNameTheirCauseAndKeepTheOldPicture_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QString>("setting");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char* arguments, int status, const char* cause, const char* setting = "") {
            QTest::addRow("%s %s", arguments, setting) << arguments << setting << status << cause;
        };
        add("render a.off", 2, "needs -o OUT");
        add("render a.off -o old.png --size 100", 2, "a width and a height");
        add("render a.off -o old.png --size 0x10", 2, "from 1 to 8192");
        add("render a.off -o old.png --size 8000x8000", 2, "7680x4320");
        add("render a.off -o old.png --eye 1,2", 2, "three numbers");
        add("render a.off -o old.png --target nan,0,0", 2, "finite");
        add("render a.off -o old.png --eye 1,2,3 --target 1,2,3", 2, "same point");
        add("render a.off -o old.png --style toon", 2, "hidden-line");
        add("render a.off -o old.jpg", 1, ".png");
        add("render a.off -o old.png --eye 0,0,0", 1, "too near");
        add("render a.off missing.off -o old.png", 1, "missing.off");
        add("render a.off -o nowhere/old.png --size 8x8", 1, "nowhere/old.png");
        add("render a.off -o old.png", 1, "OpenGL 3.3", "__EGL_VENDOR_LIBRARY_FILENAMES=none.json");
        add("a.off", 1, "The window cannot be opened", "QT_QPA_PLATFORM=none");
        add("a.off", 1, "offscreen platform", "QT_QPA_PLATFORM=offscreen");
    }

    void failuresNameTheirCauseAndKeepTheOldPicture() {
        QFETCH(const QString, arguments);
        QFETCH(const QString, setting);
        QFETCH(const int, status);
        QFETCH(const QString, cause);
        writeFile(pathOf("old.png"), "old");
        QCOMPARE(launch(arguments, setting), status);
        QVERIFY2(QString(errors_).contains(cause), errors_.constData());
        QCOMPARE(readFile(pathOf("old.png")), "old");
    }
};

PINION_TEST(RenderCommandTest)

}  // namespace pinion

#include "render_command_test.moc"
