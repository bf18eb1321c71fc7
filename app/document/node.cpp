#include "app/document/node.h"

#include <algorithm>

namespace pinion {

Transform Placement::transform() const {
    Transform turn = Transform::rotation({0, 0, 1}, rotation.z) * Transform::rotation({0, 1, 0}, rotation.y) *
                     Transform::rotation({1, 0, 0}, rotation.x);
    turn.shift = position + (pivot - turn.linear * pivot);
    return turn;
}

bool Recipe::combines() const {
    return operation != nullptr &&
           std::ranges::count(operation->parameters, ParameterKind::Bodies, &Parameter::kind) > 0;
}

}  // namespace pinion
