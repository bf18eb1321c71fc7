#pragma once

#include <set>

#include "modeler/editing/moving_corner.h"
#include "modeler/topology/body.h"

namespace pinion {

/// A surface whose planes move, and whose vertices travel in straight lines to stay in them. Time is distance covered.
class MovingSurface {
public:
    /// How far `steer` goes for a vertex whose planes part.
    enum class Effort : std::uint8_t {
        Tree,     ///< It becomes a tree of new edges.
        Forest,   ///< Or it comes apart where a plane touches itself.
        Tangled,  ///< Or, since some saddles have no mitre, a face may turn over a little.
    };

    /// Every vertex stands still until it is steered. `speeds` is by face, along its normal. Those within `slack` of
    /// each other count as equal.
    MovingSurface(Body solid, std::vector<double> speeds, double slack);

    /// Only its links are current.
    const Body& links() const { return body_; }
    /// As it stands now, which may cross itself.
    Body body() const;

    double now() const { return now_; }
    void advanceTo(double time) { now_ = time; }

    Vec3 placeOf(VertexId vertex) const;
    Vec3 velocityOf(VertexId vertex) const { return courses_[vertex.index].velocity; }
    /// From the start of a side to its end, and how quickly that changes.
    Vec3 gapOf(Corner side) const { return placeOf(body_.head(side)) - placeOf(body_.vertex(side)); }
    Vec3 driftOf(Corner side) const { return velocityOf(body_.head(side)) - velocityOf(body_.vertex(side)); }
    /// The unit vector along a side, however short that is.
    Vec3 rayOf(Corner side) const;
    Vec3 normalOf(FaceId face) const { return body_.records().faces[face].plane.normal; }

    /// False if two of its edges lead to one neighbour, or one has the same face on both sides.
    bool isOrdinary(VertexId vertex) const;

    /// Gives a vertex the course that keeps it in all its planes, if one does.
    bool steerWhole(VertexId vertex);
    /// The same, but parts it if it must.
    bool steer(VertexId vertex, Effort effort);
    /// Kills an edge that has no length. Returns the vertex that is left, which is still to be steered.
    VertexId collapse(EdgeId edge);
    /// Divides a face where a corner has reached one of its sides, and steers what that makes. If the corner can
    /// only pass through, nothing changes.
    void divide(Corner corner, Corner side, double tolerance);

    /// The vertices that were given a course since the last call.
    std::set<VertexId> takeSteered();

private:
    struct Course {
        Vec3 start{};
        double since = 0;
        Vec3 velocity{};
    };
    /// Neighbours that lie in one plane count once, by the first of their sides.
    struct Fan {
        std::vector<Corner> sides;
        std::vector<MovingPlane> planes;
    };

    void setCourse(VertexId vertex, const Vec3& place, const Vec3& velocity);
    MovingPlane planeOf(Corner side) const;
    bool sharePlane(Corner a, Corner b) const;
    Fan fanOf(VertexId vertex) const;
    void part(VertexId vertex, std::vector<Corner> sides, const std::vector<CornerPiece>& pieces);
    std::optional<VertexId> detachPlane(const Fan& fan);
    Corner link(Corner from, Corner to);

    Body body_;
    std::vector<double> speeds_;
    double slack_;
    double now_ = 0;
    std::vector<Course> courses_;
    std::set<VertexId> steered_;
};

}  // namespace pinion
