#include <QLabel>
#include <QTest>

#include "render/viewport/viewport.h"
#include "tests/support/test_registry.h"

namespace pinion {

class NoOpenGlTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theViewportSaysWhatIsMissing() {
        QVERIFY2(QGuiApplication::platformName() == "minimal", "Set QT_QPA_PLATFORM=minimal, as CTest does.");
        Viewport viewport;
        viewport.show();
        const auto* message = viewport.findChild<QLabel*>();
        QVERIFY(message != nullptr && message->isVisible() && message->text().contains("OpenGL 3.3"));
    }
};

PINION_TEST(NoOpenGlTest)

}  // namespace pinion

#include "no_opengl_test.moc"
