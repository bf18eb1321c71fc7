#pragma once

#include <QWidget>
#include <vector>

#include "app/document/message.h"

namespace pinion {

class Actions;

/// Messages that float over the viewport. Notes go by themselves; the others stay until closed or replaced.
class MessageCards : public QWidget {
    Q_OBJECT

public:
    explicit MessageCards(Actions& actions);

    void display(const std::vector<Message>& messages);
    QStringList texts() const;

private:
    void addCard(const Message& message);

    Actions& actions_;
};

}  // namespace pinion
