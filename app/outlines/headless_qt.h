#pragma once

#include <memory>

class QCoreApplication;

namespace pinion {

/// What scripts, fonts and SVG need of Qt in a program without a window, for as long as it lives. It needs no display.
class HeadlessQt {
public:
    HeadlessQt();
    ~HeadlessQt();
    HeadlessQt(const HeadlessQt&) = delete;
    HeadlessQt& operator=(const HeadlessQt&) = delete;

private:
    std::unique_ptr<QCoreApplication> application_;
};

}  // namespace pinion
