#pragma once

namespace pinion {

/// An OpenGL 3.3 context that needs no display. It is current on its thread for as long as it lives, so make it before
/// a Renderer, and not while a widget's context is current.
class HeadlessContext {
public:
    /// Throws Error that says what is missing.
    HeadlessContext();
    HeadlessContext(const HeadlessContext&) = delete;
    HeadlessContext& operator=(const HeadlessContext&) = delete;
    ~HeadlessContext();

private:
    void* display_ = nullptr;
    void* context_ = nullptr;
};

}  // namespace pinion
