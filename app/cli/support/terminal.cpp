#include "app/cli/support/terminal.h"

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <cstdlib>
#include <utility>

#include <sys/ioctl.h>
#include <unistd.h>

#include "app/operations/environment.h"

namespace pinion {
namespace {

constexpr std::string_view wipeLine = "\r\x1b[K";

bool canRedrawLines() {
    const char* kind = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && kind != nullptr && std::string_view(kind) != "dumb";
}

/// A job in the background must not scribble over the prompt.
bool isInBackground() {
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    return foreground > 0 && foreground != getpgrp();
}

/// A line that wrapped could not be wiped.
std::size_t widestLine() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col - 1 : 79;
}

}  // namespace

Terminal::Terminal() : context_(contextFromEnvironment()) {
    context_.onWarning = [this](const std::string& sentence) {
        const std::scoped_lock lock(mutex_);
        wipe();
        fmt::print(stderr, "pinion: warning: {}\n", sentence);
    };
    if (canRedrawLines()) {
        context_.onProgress = [this](std::string_view stage, double fraction) { begin(stage, fraction); };
        ticker_ = std::jthread([this](const std::stop_token& stop) { tick(stop); });
    }
}

Terminal::~Terminal() {
    ticker_ = {};
    wipe();
}

void Terminal::begin(std::string_view stage, double fraction) {
    const std::scoped_lock lock(mutex_);
    stage_ = stage;
    fraction_ = fraction;
}

/// It flushes, so that lines keep their order among warnings, and a full disk is noticed.
void Terminal::printLine(const std::string& line) {
    const std::scoped_lock lock(mutex_);
    wipe();
    fmt::print("{}\n", line);
    if (std::fflush(stdout) != 0) {
        throw Error("The standard output cannot be written.");
    }
}

void Terminal::tick(const std::stop_token& stop) {
    using namespace std::chrono_literals;
    const auto start = std::chrono::steady_clock::now();
    std::condition_variable_any sleeper;
    std::unique_lock lock(mutex_);
    for (auto pause = 500ms; !sleeper.wait_for(lock, stop, pause, [&] { return stop.stop_requested(); });
         pause = 100ms) {
        if (!isInBackground()) {
            const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
            const std::string line = fmt::format("pinion: {:.1f} s  {}{}", taken.count(), stage_,
                                                 fraction_ > 0 ? fmt::format(" {:.0f}%", 100 * fraction_) : "");
            std::fputs(fmt::format("{}{}", wipeLine, line.substr(0, widestLine())).c_str(), stderr);
            drawn_ = true;
        }
    }
}

void Terminal::wipe() {
    if (std::exchange(drawn_, false)) {
        std::fwrite(wipeLine.data(), 1, wipeLine.size(), stderr);
    }
}

}  // namespace pinion
