#pragma once

#include <QWidget>

#include "app/document/workspace.h"
#include "render/scene/scene.h"

namespace pinion {

class Form;

/// Lets the user type a plane and cut the selected parts by it. Nothing changes until a button is pressed.
class CutPanel : public QWidget {
    Q_OBJECT

public:
    /// `bounds` are those of the parts to cut. The plane starts through their centre, across their longest side.
    CutPanel(Workspace& workspace, Selection parts, const Box& bounds);

    const Selection& parts() const { return parts_; }
    /// The plane, as large as the parts need.
    Sheet sheet() const;

Q_SIGNALS:
    void planeChanged();
    void refused(const QString& sentence);
    void finished();

private:
    QLayout* makeButtons();
    void edit(const Parameter& parameter, const Value& value);
    /// Turns the plane about `point`.
    void setNormal(const Vec3& normal, const Vec3& point);
    void setPlane(const Vec3& normal, double offset);
    Arguments arguments() const { return {{"normal", normal_}, {"offset", offset_}}; }
    void cut(const std::string& only);

    Workspace& workspace_;
    Selection parts_;
    Box bounds_;
    Vec3 normal_{0, 0, 1};
    double offset_ = 0;
    Form* form_;
    QWidget* axes_;
};

}  // namespace pinion
