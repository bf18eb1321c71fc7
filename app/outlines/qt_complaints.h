#pragma once

#include <QStringList>
#include <atomic>

namespace pinion {

/// Qt tells of some faults only through its log. While this lives, it takes this thread's lines.
class QtComplaints {
public:
    QtComplaints() {
        if (const QtMessageHandler replaced = qInstallMessageHandler(hear); replaced != hear) {
            earlier() = replaced;
        }
        listener() = this;
    }
    ~QtComplaints() { listener() = nullptr; }
    QtComplaints(const QtComplaints&) = delete;
    QtComplaints& operator=(const QtComplaints&) = delete;

    bool mention(const char* words) const { return !lines_.filter(words, Qt::CaseInsensitive).empty(); }

private:
    static void hear(QtMsgType type, const QMessageLogContext& place, const QString& line) {
        listener() != nullptr&& type != QtFatalMsg ? listener()->lines_.append(line)
                                                   : earlier().load()(type, place, line);
    }

    static std::atomic<QtMessageHandler>& earlier() {
        static std::atomic<QtMessageHandler> handler = +[](QtMsgType, const QMessageLogContext&, const QString&) {};
        return handler;
    }

    static QtComplaints*& listener() {
        thread_local QtComplaints* current = nullptr;
        return current;
    }

    QStringList lines_;
};

}  // namespace pinion
