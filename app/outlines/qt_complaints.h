#pragma once

#include <QStringList>

namespace pinion {

/// Qt tells of some faults only through its log. While this lives, it takes this thread's lines.
class QtComplaints {
public:
    QtComplaints() {
        static const QtMessageHandler earlier =
            qInstallMessageHandler([](QtMsgType type, const QMessageLogContext& place, const QString& line) {
                listener() != nullptr ? listener()->lines_.append(line) : earlier(type, place, line);
            });
        listener() = this;
    }
    ~QtComplaints() { listener() = nullptr; }
    QtComplaints(const QtComplaints&) = delete;
    QtComplaints& operator=(const QtComplaints&) = delete;

    bool mention(const char* words) const { return !lines_.filter(words, Qt::CaseInsensitive).empty(); }

private:
    static QtComplaints*& listener() {
        thread_local QtComplaints* current = nullptr;
        return current;
    }

    QStringList lines_;
};

}  // namespace pinion
