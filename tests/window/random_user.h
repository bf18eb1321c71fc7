#pragma once

#include <QElapsedTimer>
#include <QTimer>

#include "app/shell/actions.h"
#include "app/ui/files/recovery.h"
#include "tests/support/seeded.h"
#include "tests/window/driver.h"

class QFileDialog;

namespace pinion::test {

/// Works a real window at random, with its menus, keys, panels and pointer, and often without waiting for what it has
/// started. It chooses files only in a folder of its own.
class RandomUser {
public:
    /// `tell` hears of each step before it is taken.
    RandomUser(Random& random, std::function<void(const QString&)> tell);
    RandomUser(const RandomUser&) = delete;
    RandomUser& operator=(const RandomUser&) = delete;
    ~RandomUser();

    MainWindow& window() const { return driver_.window(); }
    void act();
    /// Lets go of the button, closes menus and questions, and backs out of tools and work.
    void letGo();

private:
    template <class Items>
    auto anyOf(const Items& items) {
        return items[random_.whole(0, static_cast<int>(items.size()) - 1)];
    }

    void writeFiles() const;
    void openWindow();
    void closeWindow();
    bool isCrowded() const;
    void pause();

    void answer(QWidget& dialog);
    void chooseFile(QFileDialog& dialog);
    void usePopup(QWidget& popup);
    void useWindow();
    void continueDrag();
    void editElements();
    void triggerAction();
    /// One of them, and by preference one that can run.
    void trigger(const std::vector<ActionSpec>& specs);
    void useControl();
    void useViewport();
    void enterScript();
    void pressKey();
    void typeText(const QString& text);

    QPoint anyPixelOfViewport();
    Qt::KeyboardModifiers anyModifiers();
    void moveTo(const QPoint& pixel);
    void click(Qt::MouseButton button = Qt::LeftButton);
    void hold(Qt::MouseButton button);
    void release();
    void turnWheel();

    Random& random_;
    std::function<void(const QString&)> tell_;
    Driver driver_;
    std::unique_ptr<Recovery> recovery_;
    QPoint pointer_;
    Qt::MouseButton held_ = Qt::NoButton;
    QElapsedTimer sinceIdle_;
    QTimer reflex_;  ///< Answers what Qt shows in an event loop of its own, such as the menu of a button.
};

}  // namespace pinion::test
