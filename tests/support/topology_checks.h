#pragma once

#include <QString>
#include <functional>

#include "modeler/analysis/measures.h"

/// Checks come as text, which is empty if all is well, so that a failed comparison shows what is wrong.
namespace pinion::test {

/// What the validator says.
QString defectIn(const Body& body);

/// The first id, link, position or colour in which two bodies differ. It ignores which of its corners a vertex or a
/// loop stores, and the order of a face's rings.
QString differenceBetween(const Body& a, const Body& b);

/// Empty if `action` throws an Error whose message has `words`.
QString unlessRefused(const std::function<void()>& action, const QString& words);

/// A face that is not planar, or whose stored plane is not its own.
QString wrongPlaneIn(const Body& body);

QString textOf(const Counts& counts);
inline QString countsText(const Body& body) {
    return textOf(countsOf(body));
}

/// The side that runs between the vertices at two positions, or none.
Corner sideBetween(const Body& body, const Vec3& from, const Vec3& to);

}  // namespace pinion::test
