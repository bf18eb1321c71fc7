#pragma once

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <filesystem>
#include <stdexcept>

namespace pinion::test {

struct ProgramOutcome {
    int status = -1;  ///< Also if it crashed.
    QString output;
    QString errors;
};

/// An empty folder in which the real program runs, without a display.
class ProgramFolder {
public:
    QString filePath(const QString& name) const { return folder_.filePath(name); }
    std::filesystem::path pathOf(const QString& name) const { return filePath(name).toStdString(); }

    /// `setting` is as in "NAME=VALUE".
    ProgramOutcome launch(const QString& arguments, const QString& setting = {}) const {
        return start(PINION_PROGRAM, QProcess::splitCommand(arguments), setting);
    }

    ProgramOutcome start(const QString& program, const QStringList& arguments, const QString& setting = {}) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
            environment.remove(name);
        }
        if (!setting.isEmpty()) {
            environment.insert(setting.section('=', 0, 0), setting.section('=', 1));
        }
        QProcess process;
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(folder_.path());
        process.start(program, arguments);
        const bool exited = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
        return {exited ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
    }

private:
    QTemporaryDir folder_;
};

inline QStringList subcommandsInTheHelp(const ProgramFolder& folder) {
    static const QRegularExpression row("\n  ([a-z]+)  ");
    QStringList names;
    for (const QRegularExpressionMatch& match : row.globalMatch(folder.launch("help").output)) {
        names << match.captured(1);
    }
    if (names.empty()) {
        throw std::runtime_error("The help lists no subcommand.");
    }
    return names;
}

}  // namespace pinion::test
