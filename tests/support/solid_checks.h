#pragma once

#include <string_view>

#include "modeler/analysis/measures.h"
#include "modeler/boolean/bin.h"

/// Checks that throw, for use inside `forSeeds`. In a plain test, an exception fails the test too.
namespace pinion::test {

void expect(bool holds, std::string_view what);
void expectClose(double found, double right, std::string_view what, double tolerance = 1e-7);

/// The measures of a body that is a sound solid: its links are valid, it is checked, its faces are planar, no two
/// edges have the same ends, and its triangles cover it without overlap as a closed mesh.
Measures measureSolid(const Body& body);

void expectSolid(const Body& body, double volume, double area, double tolerance = 1e-7);
/// Both are sound, and agree in volume, area and side.
void expectSameSolid(const Body& found, const Body& right, double tolerance = 1e-7);

/// The booleans of two bodies, for which the last resort is a failure.
Context strictly();
Body unionOf(const Body& a, const Body& b, Way way = Way::Fastest);
Body intersectionOf(const Body& a, const Body& b, Way way = Way::Fastest);
Body differenceOf(const Body& a, const Body& b, Way way = Way::Fastest);

}  // namespace pinion::test
