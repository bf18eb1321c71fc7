#pragma once

#include "app/document/command.h"

namespace pinion {

/// Puts `planes` in the place of the document's. They are drawn at once, whatever work is before it in the queue.
Command changePlanes(std::string title, std::vector<CutPlane> planes);

/// `name` if no plane has it, and otherwise with the first free number after it.
std::string unusedPlaneName(const std::vector<CutPlane>& planes, const std::string& name = "Plane");

}  // namespace pinion
