#include "app/tools/tool.h"

#include "render/viewport/viewport.h"

namespace pinion {

Tool::Tool(Shell& shell) : QObject(&shell.features()), shell_(shell) {}

Tool::~Tool() {
    shell_.viewport().removeInteraction(this);
}

}  // namespace pinion
