#include "tests/window/random_user.h"

#include <QAction>
#include <QApplication>
#include <QThread>
#include <QWheelEvent>

#include "app/ui/console/console_input.h"
#include "app/ui/parts_tree.h"
#include "render/viewport/viewport.h"

namespace pinion::test {
namespace {

bool isControl(const QWidget* widget) {
    const bool listens = widget->focusPolicy() != Qt::NoFocus || widget->hasMouseTracking() ||
                         widget->inherits("QAbstractButton") || widget->inherits("QSplitterHandle");
    // The examples would be a third of all the buttons, and each ends the document.
    return listens && widget->isVisible() && widget->isEnabled() && !widget->visibleRegion().isEmpty() &&
           widget->property("role") != "example";
}

}  // namespace

RandomUser::RandomUser(Random& random, std::function<void(const QString&)> tell)
    : random_(random), tell_(std::move(tell)) {
    writeFiles();
    openWindow();
    QObject::connect(&reflex_, &QTimer::timeout, [this] {
        if (QWidget* popup = QApplication::activePopupWidget(); popup != nullptr && reflex_.thread()->loopLevel() > 0) {
            usePopup(*popup);
        }
    });
    reflex_.start(20);
}

RandomUser::~RandomUser() {
    closeWindow();
}

void RandomUser::openWindow() {
    driver_.open();
    recovery_ = std::make_unique<Recovery>(window(), window().files(), driver_.pathOf("recovery").toStdString());
    window().resize(random_.whole(800, 1400), random_.whole(500, 800));
    sinceIdle_.start();
}

void RandomUser::closeWindow() {
    release();
    recovery_.reset();
    driver_.close();
}

void RandomUser::act() {
    if (random_.chance(0.2)) {
        window().setUpdatesEnabled(random_.chance(0.25));  // Drawing in software would take most of the time.
    }
    if (!window().isVisible() || random_.chance(0.002)) {
        tell_(window().isVisible() ? "end the window unasked" : "open another window");
        closeWindow();
        openWindow();
    } else if (QWidget* dialog = QApplication::activeModalWidget()) {
        release();
        answer(*dialog);
    } else if (QWidget* popup = QApplication::activePopupWidget()) {
        release();
        usePopup(*popup);
    } else if (!window().isActiveWindow()) {
        tell_("return to the window");
        window().activateWindow();
        QTest::qWait(10);  // A question may come first.
    } else if (held_ != Qt::NoButton) {
        continueDrag();
    } else {
        useWindow();
    }
    pause();
}

void RandomUser::letGo() {
    tell_("let go");
    release();
    while (QWidget* popup = QApplication::activePopupWidget()) {
        popup->close();
    }
    for (int level = 0; level < 4; ++level) {
        if (QWidget* dialog = QApplication::activeModalWidget()) {
            dialog->close();
        }
        window().actions().trigger("escape");
        window().workspace().cancel();
        driver_.settle();
    }
}

void RandomUser::pause() {
    constexpr int patience = 3000;
    Workspace& workspace = driver_.workspace();
    const bool waits = random_.chance(0.5);
    QCoreApplication::processEvents();
    while (waits && workspace.busy() && !sinceIdle_.hasExpired(patience)) {
        QTest::qWait(1);
    }
    if (workspace.busy() && sinceIdle_.hasExpired(patience)) {
        tell_("cancel long work");
        workspace.cancel();
        settle(workspace);
    }
    if (!workspace.busy()) {
        sinceIdle_.start();
    }
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

bool RandomUser::isCrowded() const {
    int edges = 0;
    for (const auto& [id, shown] : driver_.workspace().presentations()) {
        edges += shown->counts.edges;
    }
    return edges > 6000 || driver_.workspace().presentations().size() > 20;
}

void RandomUser::useWindow() {
    const Document& document = driver_.document();
    const int choice = random_.whole(0, 99);
    if (document.roots().empty() && choice < 50) {
        tell_("add a shape");
        window().actions().trigger(random_.oneOf({"box", "box", "cylinder"}));
    } else if (isCrowded() && choice < 20) {
        tell_("delete everything");
        driver_.workspace().select(idsOf(document.roots()));
        window().actions().trigger("delete");
    } else if (choice < 8) {
        editElements();
    } else if (choice < 30) {
        triggerAction();
    } else if (choice < 58) {
        useViewport();
    } else if (choice < 80) {
        useControl();
    } else if (choice < 97) {
        pressKey();
    } else {
        enterScript();
    }
}

void RandomUser::continueDrag() {
    const int choice = random_.whole(0, 9);
    if (choice < 5) {
        moveTo(pointer_ + QPoint(random_.whole(-90, 90), random_.whole(-90, 90)));
    } else if (choice < 8) {
        release();
    } else if (choice < 9) {
        pressKey();
    } else {
        held_ == Qt::LeftButton ? click(Qt::RightButton) : turnWheel();
    }
}

void RandomUser::editElements() {
    tell_("turn to elements");
    window().actions().trigger("mode.body");
    driver_.workspace().select({});
    window().actions().trigger(random_.oneOf({"mode.vertex", "mode.edge", "mode.face", "mode.face"}));
    for (int clicks = random_.whole(1, 3); clicks > 0; --clicks) {
        moveTo(anyPixelOfViewport());
        QTest::mouseClick(window().windowHandle(), Qt::LeftButton, Qt::ShiftModifier, pointer_);
    }
    std::vector<ActionSpec> specs = window().actions().all();
    std::erase_if(specs, [this](const ActionSpec& spec) {
        return std::ranges::count(spec.listing.modes, driver_.workspace().elements().kind) == 0;
    });
    trigger(specs);
}

void RandomUser::triggerAction() {
    const std::string menu = random_.oneOf({"Modify", "Modify", "Modify", "Add", "Edit", "View", "View", ""});
    std::vector<ActionSpec> specs = window().actions().all();
    std::erase_if(specs, [&](const ActionSpec& spec) { return !spec.listing.menu.starts_with(menu); });
    trigger(specs);
}

void RandomUser::trigger(const std::vector<ActionSpec>& specs) {
    ActionSpec spec = anyOf(specs);
    for (int tries = 0; tries < 4 && obstacleOf(spec); ++tries) {
        spec = anyOf(specs);
    }
    tell_("trigger " + QString::fromStdString(spec.listing.id));
    window().actions().trigger(spec);
}

void RandomUser::useControl() {
    QList<QWidget*> controls = window().findChildren<QWidget*>();
    controls.removeIf([this](const QWidget* widget) { return widget->window() != &window() || !isControl(widget); });
    const QWidget* control = random_.chance(0.15) || controls.isEmpty() ? &window().tree() : anyOf(controls);
    const QRect area = control->visibleRegion().boundingRect();
    const bool isField = control->inherits("QLineEdit");
    tell_(QString("reach for the %1 %2").arg(control->metaObject()->className(), control->objectName()));
    const int height = std::min(area.height(), 200);  // Lists are filled from the top.
    moveTo(control->mapTo(&window(), area.topLeft() + QPoint(static_cast<int>(random_.real(0, 1) * area.width()),
                                                             static_cast<int>(random_.real(0, 1) * height))));
    if (random_.chance(0.15)) {
        hold(Qt::LeftButton);
    } else if (random_.chance(0.1)) {
        random_.chance(0.5) ? turnWheel() : click(Qt::RightButton);
    } else {
        click();
        if (isField) {
            typeText(random_.oneOf({"1", "2", "3", "5", "12", "0.5", "-4", "0", "1e9", "1e-9", "1/0", "2 in", "<b>"}));
        }
    }
}

void RandomUser::useViewport() {
    moveTo(anyPixelOfViewport());
    const int choice = random_.whole(0, 19);
    if (choice < 10) {
        click();
    } else if (choice < 15) {
        hold(Qt::LeftButton);
    } else if (choice < 16) {
        hold(random_.oneOf({Qt::RightButton, Qt::MiddleButton}));
    } else if (choice < 17) {
        click(Qt::RightButton);
    } else if (choice < 18) {
        tell_("double-click");
        QTest::mouseDClick(window().windowHandle(), Qt::LeftButton, {}, pointer_);
    } else if (choice < 19) {
        turnWheel();
    }
}

void RandomUser::enterScript() {
    const QString script =
        random_.oneOf({"while (true) {}", "document.add(sphere({radius: 9, sides: 8}))", "document.parts()",
                       "document.replace(document.parts()[0], box([9, 30, 9]))", "document.select(...document.parts())",
                       "document.addPlane({normal: [1, 1, 0], offset: 4})", "document.box(); nonsense()"});
    tell_("enter " + script);
    Q_EMIT window().findChild<ConsoleInput*>()->entered(script);
}

void RandomUser::pressKey() {
    using enum Qt::Key;
    auto keys = random_.oneOf<QKeyCombination>({Key_Escape,
                                                Key_Escape,
                                                Key_Return,
                                                Key_Return,
                                                Key_Tab,
                                                Key_Backspace,
                                                Key_Space,
                                                Key_Up,
                                                Key_Down,
                                                Key_Left,
                                                Key_X,
                                                Key_Y,
                                                Key_Z,
                                                Key_1,
                                                Key_2,
                                                Key_3,
                                                Key_4,
                                                Qt::CTRL | Key_Z,
                                                Qt::CTRL | Key_Z,
                                                Qt::CTRL | Key_Y,
                                                Qt::CTRL | Key_A});
    if (random_.chance(0.3)) {
        QList<QAction*> actions = window().QWidget::actions();
        actions.removeIf([](const QAction* action) { return action->shortcut().isEmpty(); });
        keys = anyOf(actions)->shortcut()[0];
    }
    tell_("press " + QKeySequence(keys).toString());
    QTest::keyClick(window().windowHandle(), keys.key(), keys.keyboardModifiers());
}

void RandomUser::typeText(const QString& text) {
    tell_("type " + text);
    for (const QChar letter : text) {
        QTest::sendKeyEvent(QTest::Click, window().windowHandle(), static_cast<Qt::Key>(letter.toUpper().unicode()),
                            QString(letter), {});
    }
    if (random_.chance(0.8)) {
        QTest::keyClick(window().windowHandle(), Qt::Key_Return);
    }
}

/// Mostly on a body, at a corner, or near the middle where the handles are.
QPoint RandomUser::anyPixelOfViewport() {
    const Viewport& viewport = window().viewport();
    const QRect area(viewport.mapTo(&window(), QPoint()), viewport.size());
    if (!viewport.scene().items.empty() && random_.chance(0.8)) {
        const SceneItem item = anyOf(viewport.scene().items);
        std::vector<Vec3> corners;
        for (const VertexId vertex : item.mesh->body.vertices()) {
            corners.push_back(item.placement(item.mesh->body.position(vertex)));
        }
        if (!corners.empty()) {
            const Vec3 middle = item.bounds().center();
            const Vec3 corner = anyOf(corners);
            const Vec3 point = random_.oneOf({corner, (corner + anyOf(corners)) / 2.0, middle});
            const int spread = point == middle ? 70 : 2;
            const QPoint pixel =
                driver_.pixelOf(point) + QPoint(random_.whole(-spread, spread), random_.whole(-spread, spread));
            if (area.contains(pixel)) {
                return pixel;
            }
        }
    }
    return {random_.whole(area.left(), area.right()), random_.whole(area.top(), area.bottom())};
}

Qt::KeyboardModifiers RandomUser::anyModifiers() {
    return random_.chance(0.75)
               ? Qt::NoModifier
               : random_.oneOf({Qt::ShiftModifier, Qt::ShiftModifier, Qt::ControlModifier, Qt::AltModifier});
}

void RandomUser::moveTo(const QPoint& pixel) {
    pointer_ = {std::clamp(pixel.x(), 1, window().width() - 1), std::clamp(pixel.y(), 1, window().height() - 1)};
    tell_(QString("move to %1, %2").arg(pointer_.x()).arg(pointer_.y()));
    QTest::mouseEvent(QTest::MouseMove, window().windowHandle(), Qt::NoButton, anyModifiers(), pointer_);
}

void RandomUser::click(Qt::MouseButton button) {
    tell_(QString("click button %1").arg(button));
    QTest::mouseClick(window().windowHandle(), button, anyModifiers(), pointer_);
}

void RandomUser::hold(Qt::MouseButton button) {
    tell_(QString("hold button %1").arg(button));
    held_ = button;
    QTest::mousePress(window().windowHandle(), button, anyModifiers(), pointer_);
}

void RandomUser::release() {
    if (held_ != Qt::NoButton) {
        tell_("release");
        QTest::mouseRelease(window().windowHandle(), std::exchange(held_, Qt::NoButton), {}, pointer_);
    }
}

void RandomUser::turnWheel() {
    tell_("turn the wheel");
    QWheelEvent event(pointer_, window().mapToGlobal(pointer_), {}, {0, 120 * random_.whole(-3, 3)}, held_, {},
                      Qt::NoScrollPhase, false);
    QCoreApplication::sendEvent(window().windowHandle(), &event);
}

}  // namespace pinion::test
