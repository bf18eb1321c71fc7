#pragma once

#include <QStringList>

#include "app/script/run_script.h"

namespace pinion::test {

/// What a script prints, and then the message that it fails with, if any.
inline QString outputOfScript(const QString& source) {
    QStringList lines;
    try {
        runScript({"test.js", source.toStdString()},
                  [&](const std::string& line) { lines.append(QString::fromStdString(line)); }, {.strict = true});
    } catch (const Error& error) {
        lines.append(error.what());
    }
    return lines.join('\n');
}

}  // namespace pinion::test
