#include "render/gl/headless.h"

#define EGL_NO_X11
#include <array>
#include <bit>
#include <vector>

#include <EGL/egl.h>
#include <EGL/eglext.h>

#include "modeler/core/error.h"

namespace pinion {
namespace {

/// Mesa's display without surfaces, then each device, which is how other drivers do without a screen.
std::vector<EGLDisplay> headlessDisplays() {
    std::vector<EGLDisplay> displays{eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, nullptr, nullptr)};
    const auto queryDevices = std::bit_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 8> devices{};
    EGLint count = 0;
    if (queryDevices != nullptr && queryDevices(devices.size(), devices.data(), &count) == EGL_TRUE) {
        for (EGLint device = 0; device < count; ++device) {
            displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices.at(device), nullptr));
        }
    }
    return displays;
}

EGLContext currentCoreContext(EGLDisplay display) {
    constexpr std::array<EGLint, 7> wanted{
        EGL_CONTEXT_MAJOR_VERSION,           3,       EGL_CONTEXT_MINOR_VERSION, 3, EGL_CONTEXT_OPENGL_PROFILE_MASK,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT, EGL_NONE};
    eglBindAPI(EGL_OPENGL_API);
    EGLContext context = eglCreateContext(display, nullptr, nullptr, wanted.data());
    if (context != nullptr && eglMakeCurrent(display, nullptr, nullptr, context) == EGL_FALSE) {
        eglDestroyContext(display, context);
        return nullptr;
    }
    return context;
}

}  // namespace

HeadlessContext::HeadlessContext() {
    bool hasDriver = false;
    for (EGLDisplay display : headlessDisplays()) {
        if (eglInitialize(display, nullptr, nullptr) == EGL_TRUE) {
            hasDriver = true;
            display_ = display;
            context_ = currentCoreContext(display);
            if (context_ != nullptr) {
                return;
            }
        }
    }
    if (hasDriver) {
        throw Error("Drawing needs OpenGL 3.3, and the graphics driver does not offer it. Update the driver.");
    }
    throw Error(
        "Drawing needs OpenGL 3.3 through EGL, and no EGL driver was found. On Debian, install libegl-mesa0 and "
        "libgl1-mesa-dri.");
}

// The display is the whole process's, so it stays initialised.
HeadlessContext::~HeadlessContext() {
    eglMakeCurrent(display_, nullptr, nullptr, nullptr);
    eglDestroyContext(display_, context_);
}

}  // namespace pinion
