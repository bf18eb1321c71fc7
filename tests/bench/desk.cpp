#include "tests/bench/desk.h"

#include <QCoreApplication>

namespace pinion::bench {

void await(Workspace& workspace) {
    std::string failure;
    const QObject listener;
    QObject::connect(&workspace, &Workspace::reported, &listener, [&](const std::vector<Message>& messages) {
        for (const Message& message : messages) {
            failure += message.severity == Severity::Failure ? message.text : "";
        }
    });
    while (workspace.busy()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    QCoreApplication::processEvents();
    if (!failure.empty()) {
        throw Error("{}", failure);
    }
}

Desk::Desk() {
    window_.show();
    QCoreApplication::processEvents();
}

}  // namespace pinion::bench
