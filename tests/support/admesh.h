#pragma once

#include <QProcess>
#include <QRegularExpression>

namespace pinion::test {

/// All that admesh prints, unless it ran and found nothing to repair in the STL file.
inline QString admeshComplaints(const QString& path) {
    QProcess admesh;
    admesh.start("admesh", {path});
    admesh.waitForFinished();
    QString report = "admesh said: " + admesh.readAllStandardOutput();
    for (const QString count : {"Total disconnected facets", "Degenerate facets", "Edges fixed", "Facets removed",
                                "Facets added", "Facets reversed", "Backwards edges", "Normals fixed"}) {
        if (!report.contains(QRegularExpression(count + " *: *0\\s"))) {
            return report;
        }
    }
    return {};
}

}  // namespace pinion::test
