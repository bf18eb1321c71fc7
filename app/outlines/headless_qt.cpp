#include "app/outlines/headless_qt.h"

#include <QGuiApplication>
#include <array>

#include "app/outlines/qt_complaints.h"

namespace pinion {

HeadlessQt::HeadlessQt() {
    // Qt keeps these. It must not see the real arguments, some of which it would take for its own.
    static std::array<std::string, 3> words{"pinion", "-platform", "offscreen"};
    static std::array<char*, 4> argv{};
    static int argc = 0;
    argv = {words[0].data(), words[1].data(), words[2].data(), nullptr};
    argc = words.size();
    // A desktop's theme and input method would look for its display.
    qunsetenv("QT_QPA_PLATFORMTHEME");
    qunsetenv("QT_IM_MODULE");
    qputenv("QT_QPA_OFFSCREEN_NO_GLX", "1");
    QGuiApplication::setDesktopSettingsAware(false);
    const QtComplaints aboutTheDesktop;
    application_ = std::make_unique<QGuiApplication>(argc, argv.data());
}

HeadlessQt::~HeadlessQt() = default;

}  // namespace pinion
