#include <QTimer>
#include <set>

#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "render/scene/scene.h"

namespace pinion {
namespace {

class StaleParts : public QObject {
public:
    explicit StaleParts(Shell& shell) : QObject(&shell.features()), workspace_(shell.workspace()) {
        // A result that follows within this time passes for live, and stripes would only flicker.
        constexpr std::chrono::milliseconds patience{300};
        wait_.setSingleShot(true);
        wait_.setInterval(patience);
        connect(&wait_, &QTimer::timeout, this, [this, &shell] {
            overdue_ = true;
            shell.refreshScene();
        });
        connect(&workspace_, &Workspace::changed, this, &StaleParts::followWorkspace);
        shell.addSceneFilter([this](Scene& scene) { mark(scene); });
    }

private:
    void followWorkspace() {
        const bool advanced = std::exchange(shown_, workspace_.document()) != workspace_.document();
        if (!workspace_.busy()) {
            wait_.stop();
            overdue_ = false;
        } else if (advanced || !wait_.isActive()) {
            wait_.start();
        }
    }

    void mark(Scene& scene) const {
        if (!overdue_ || !workspace_.busy()) {
            return;
        }
        const Document& document = workspace_.document();
        const Document expected = workspace_.expectedDocument();
        std::set<NodeId> stale;
        for (const NodePtr& part : document.partsOf(workspace_.selection())) {
            const NodePtr next = expected.node(part->id);
            if (next->recipe != part->recipe || next->children != part->children) {
                stale.insert(part->id);
            }
        }
        for (SceneItem& item : scene.items) {
            item.stale = stale.erase(item.id) > 0;
        }
    }

    Workspace& workspace_;
    Document shown_;
    QTimer wait_;
    bool overdue_ = false;
};

}  // namespace

void addStaleParts(Shell& shell) {
    new StaleParts(shell);
}

}  // namespace pinion
