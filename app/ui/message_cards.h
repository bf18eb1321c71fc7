#pragma once

#include <QWidget>
#include <vector>

#include "app/document/message.h"

namespace pinion {

/// Messages that float over the viewport. Notes go by themselves; the others stay until closed or replaced.
class MessageCards : public QWidget {
    Q_OBJECT

public:
    MessageCards();

    void display(const std::vector<Message>& messages);
    QStringList texts() const;

private:
    void addCard(const Message& message);
};

}  // namespace pinion
