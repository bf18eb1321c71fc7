#pragma once

#include <QLabel>

#include "app/ui/inspector/inspector.h"
#include "tests/window/editing_driver.h"

namespace pinion::test {

/// Reads the Inspector as its user would, once its work is done.
class InspectorDriver : public EditingDriver {
public:
    inspector::Inspector& inspector() const { return *window().features().findChild<inspector::Inspector*>(); }

    void awaitInspector() const {
        QVERIFY(QTest::qWaitFor([this] { return !inspector().busy(); }, 30'000));
        settle();
    }

    void openInspector() {
        clickTab("Inspector");
        awaitInspector();
    }

    void clickAndWait(const QString& name) {
        click(name);
        awaitInspector();
    }

    /// As in "A ∩ B 1,000 8/12/6".
    QString rowText(const QString& name) const { return shown<QWidget>(name).accessibleName(); }
    QString labelText(const QString& name) const { return shown<QLabel>(name).text(); }
    QStringList legend() const { return rowText("inspectorLegend").split('\n'); }

    /// Of the bodies in the scene that have the look.
    double volumeShown(Look look = Look::Solid) const {
        double volume = 0;
        for (const SceneItem& item : view().scene().items) {
            volume += item.look == look ? measuresOf(item.mesh->body).volume : 0;
        }
        return volume;
    }
};

}  // namespace pinion::test
