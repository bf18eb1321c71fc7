#pragma once

#include "app/document/command.h"

namespace pinion {

/// Puts `planes` in the place of the document's. They are drawn at once, whatever work is before it in the queue.
Command changePlanes(std::string title, std::vector<CutPlane> planes);

/// For an operation that takes a plane.
Arguments argumentsOf(const CutPlane& plane);

/// Selects the edges in the plane afterwards, since edges between flat faces are not drawn otherwise.
Command imprintAndSelect(Selection parts, const CutPlane& plane);

/// `name` if no plane has it, and otherwise with the first free number after it.
std::string unusedPlaneName(const std::vector<CutPlane>& planes, const std::string& name = "Plane");

}  // namespace pinion
