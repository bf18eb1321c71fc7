#pragma once

#include "app/document/command.h"
#include "app/document/part_colors.h"

namespace pinion {

/// A node with a new id, a name like `name` that is not in use, and the colour that the fewest parts have.
Node newPart(Document& document, const std::string& name, Recipe recipe);

/// Shares `node`, set to turn about the middle of its body: its origin may be far away.
NodePtr shareCentered(Node node, Evaluator& evaluator);

/// Scales a primitive to the largest visible part and stands it in the middle of that, ready to drill or to build on.
void fitToScene(Node& primitive, Draft& draft);

/// The nearest multiple of `step`, free of binary noise such as 0.30000000000000004.
double snapped(double value, double step);

}  // namespace pinion
