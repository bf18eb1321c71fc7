#pragma once

#include <QObject>

#include "app/shell/shell.h"
#include "render/viewport/interaction.h"

namespace pinion {

/// A feature that takes the pointer, or paints over the viewport, for as long as it is among the viewport's
/// interactions. The window owns it.
class Tool : public QObject, public Interaction {
public:
    explicit Tool(Shell& shell);
    ~Tool() override;

protected:
    Shell& shell() const { return shell_; }

private:
    Shell& shell_;
};

}  // namespace pinion
