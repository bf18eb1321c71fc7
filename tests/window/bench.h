#pragma once

#include <QTest>
#include <QTimer>

#include "app/commands/apply_operation.h"
#include "app/commands/command_registry.h"
#include "app/commands/node_edits.h"
#include "app/document/workspace.h"
#include "app/operations/registry.h"

namespace pinion::test {

inline void settle(const Workspace& workspace) {
    QTimer patience;
    patience.setSingleShot(true);
    patience.start(120'000);
    while (workspace.busy() && patience.isActive()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QVERIFY(!workspace.busy());
}

inline double volumeOf(const Workspace& workspace, NodeId id) {
    return workspace.presentations().at(id)->measures.volume;
}

/// Runs until it is told to stop.
inline Command endlessCommand(std::string subject = {}) {
    return {"Endless",
            [](Draft& draft) {
                draft.document = Document();
                while (true) {
                    draft.context.progress("Waiting", 0.5);
                    QTest::qSleep(1);
                }
            },
            std::move(subject)};
}

/// A workspace whose commands are waited for, and what the last one said.
struct Bench {
    Bench() {
        QObject::connect(&workspace, &Workspace::reported, [this](const std::vector<Message>& messages) {
            said.clear();
            for (const Message& message : messages) {
                said += QString::fromStdString(message.text);
            }
        });
    }

    void run(Command command) {
        workspace.submit(std::move(command));
        settle(workspace);
    }

    /// Runs a command of the registry on what is selected.
    void command(std::string_view id, Arguments arguments = {}) {
        run(commandFor(commandNamed(id), workspace.snapshot(), std::move(arguments)));
    }

    void command(std::string_view id, std::initializer_list<NodeId> nodes, Arguments arguments = {}) {
        workspace.select(nodes);
        command(id, std::move(arguments));
    }

    /// Returns the first node that it selected.
    NodeId apply(std::string_view operation, Selection selection, Arguments arguments = {}, std::string only = {}) {
        run(applyOperation(operationNamed(operation), std::move(selection), std::move(arguments), std::move(only)));
        return workspace.selection().empty() ? 0 : workspace.selection().front();
    }

    NodeId addCube(double side, const Vec3& position = Vec3(0)) {
        const NodeId id = apply("box", {}, {{"size", Vec3(side)}});
        if (position != Vec3(0)) {
            run(setPosition(id, position));
        }
        return id;
    }

    const Document& document() const { return workspace.document(); }
    double volume(NodeId id) const { return volumeOf(workspace, id); }

    QString said;
    Workspace workspace;
};

}  // namespace pinion::test
