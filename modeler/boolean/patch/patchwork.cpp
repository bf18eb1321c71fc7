#include "modeler/boolean/patch/patchwork.h"

namespace pinion {

Patchwork::Patchwork(std::span<const Body> operands) {
    operands_.reserve(operands.size());
    for (const Body& operand : operands) {
        operands_.push_back({operand, std::vector(operand.records().faces.slots(), Fate::Kept),
                             std::vector(operand.records().vertices.slots(), noIndex)});
    }
}

Index Patchwork::pointOf(Index operand, VertexId vertex) {
    Index& point = operands_[operand].points[vertex.index];
    if (point == noIndex) {
        point = addPoint(body(operand).position(vertex));
        origins_.resize(point);
        origins_.push_back({operand, vertex});
    }
    return point;
}

Index Patchwork::findPoint(Index operand, VertexId vertex) const {
    return operands_[operand].points[vertex.index];
}

Index Patchwork::addPoint(const Vec3& position) {
    points_.push_back(position);
    return sizeOf(points_) - 1;
}

void Patchwork::setDistantFate(Index operand, Fate fate) {
    operands_[operand].distantFate = fate;
    for (Fate& each : operands_[operand].fates) {
        each = each == Fate::Dirty ? each : fate;
    }
}

void Patchwork::makeDirty(FaceRef face) {
    if (!isDirty(face)) {
        setFate(face, Fate::Dirty);
        dirty_.push_back(face);
    }
}

std::vector<BorderSide> Patchwork::border() {
    std::vector<BorderSide> sides;
    for (const auto [operand, face] : dirty_) {
        for (const Corner corner : body(operand).corners(face)) {
            if (!corner.hasEdge()) {
                continue;
            }
            if (const FaceRef across{operand, body(operand).face(corner.mate())}; stays(across)) {
                sides.push_back({across, corner.mate(), endsOf(operand, corner.mate())});
            }
        }
    }
    return sides;
}

Segment Patchwork::endsOf(Index operand, Corner side) {
    return {pointOf(operand, body(operand).vertex(side)), pointOf(operand, body(operand).head(side))};
}

void Patchwork::addOutline(FaceRef face, int count, Chain& chain, Index layer) {
    for (const Corner corner : body(face.operand).corners(face.face)) {
        chain.add(endsOf(face.operand, corner), count, layer);
    }
}

Fate fateOfCount(int count) {
    if (std::abs(count) > 1) {
        throw SelfOverlap();
    }
    return static_cast<Fate>(count);
}

}  // namespace pinion
