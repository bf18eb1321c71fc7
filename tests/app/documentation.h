#pragma once

#include <QDir>
#include <QTest>

#include "modeler/formats/files.h"

namespace pinion::test {

inline QString textOfFile(const QString& path) {
    return QString::fromStdString(readFile(path.toStdString()));
}

/// The paths of the README and of each page of the manual.
inline QStringList documentationPages() {
    QStringList pages{QFINDTESTDATA("../../README.md")};
    for (const QFileInfo& page : QDir(QFINDTESTDATA("../../docs")).entryInfoList({"*.md"})) {
        pages << page.filePath();
    }
    return pages;
}

}  // namespace pinion::test
