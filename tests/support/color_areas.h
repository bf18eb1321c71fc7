#pragma once

#include <map>

#include "modeler/topology/body.h"

namespace pinion::test {

inline std::map<Color, double> areasByColor(const Body& body) {
    std::map<Color, double> areas;
    for (const FaceId face : body.faces()) {
        areas[body.color(face)] += body.fittedPlane(face).area;
    }
    return areas;
}

}  // namespace pinion::test
