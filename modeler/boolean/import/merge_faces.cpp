#include "modeler/boolean/import/merge_faces.h"

#include <algorithm>

#include "modeler/boolean/settle/settle.h"
#include "modeler/core/parallel.h"
#include "modeler/core/sort.h"
#include "modeler/surface/face_checks.h"
#include "modeler/surface/face_tree.h"

namespace pinion {
namespace {

class FlatFinder {
public:
    FlatFinder(const Body& body, const Scale& scale)
        : body_(&body), scale_(scale), leaderOf_(body.records().faces.slots()) {}

    /// The faces that a flat may grow from, the largest first. In a scan these are few.
    std::vector<FaceId> findLeaders() const {
        std::vector<FaceId> leaders = facesWhere(*body_, [this](FaceId face) { return mayLead(face); });
        dropChanceLeaders(leaders);
        sortByKey(leaders, [this](FaceId face) { return rankOf(face).first; });
        return leaders;
    }

    /// The faces that flood from `leader`, if they are more than one and worth merging.
    bool grow(FaceId leader) {
        if (leaderOf_[leader.index].valid()) {
            return false;
        }
        plane_ = body_->plane(leader);
        areaVector_ = plane_.area * plane_.normal;
        members_.assign(1, leader);
        leaderOf_[leader.index] = leader;
        for (std::size_t visited = 0; visited < members_.size();) {
            for (const Corner side : body_->corners(members_[visited++])) {
                const FaceId across = body_->face(side.mate());
                if (!leaderOf_[across.index].valid() && rankOf(leader) < rankOf(across) &&
                    body_->color(across) == body_->color(leader) && fits(across)) {
                    leaderOf_[across.index] = leader;
                    add(across);
                }
            }
        }
        return members_.size() > 1 && std::ranges::all_of(members_, [&](FaceId face) { return fits(face); }) &&
               endsAtCreases();
    }

    std::span<const FaceId> members() const { return members_; }
    const FittedPlane& plane() const { return plane_; }

private:
    /// A face joins only a leader that comes before it.
    std::pair<std::uint64_t, FaceId> rankOf(FaceId face) const { return {sortKeyOf(-body_->plane(face).area), face}; }

    bool isExact() const { return scale_.tolerance == doubleTolerance * scale_.reach; }

    /// True if it has a neighbour in its plane, and none that shows already that its flat would not end at creases.
    bool mayLead(FaceId face) const {
        const FittedPlane plane = body_->plane(face);
        bool hasCompany = false;
        for (const Corner side : body_->corners(face)) {
            const Vec3 beyond = body_->position(body_->previous(side.mate()));
            const double departure = std::abs(plane.height(beyond));
            if (!isExact() && departure <= scale_.margin() / 2 && staysOutside(side, beyond, departure)) {
                return false;
            }
            hasCompany = hasCompany || departure <= scale_.tolerance;
        }
        return hasCompany;
    }

    /// Among a scan's many triangles, some lie in a neighbour's plane by chance. They should stay as they came. On a
    /// surface that was made of quadrilaterals, every other triangle looks like that.
    void dropChanceLeaders(std::vector<FaceId>& leaders) const {
        constexpr Index fewestFacesOfScan = 100'000;
        constexpr std::size_t facesToEachChance = 8;
        if (isExact() || body_->faceCount() < fewestFacesOfScan) {
            return;
        }
        constexpr Index leadersPerChunk = 4096;
        auto others = gather<FaceId>(sizeOf(leaders), leadersPerChunk, [&](Index first, Index end, auto& found) {
            std::ranges::copy_if(std::span(leaders).subspan(first, end - first), std::back_inserter(found),
                                 [this](FaceId face) { return !isFacetOfSmoothSurface(face); });
        });
        if (facesToEachChance * (leaders.size() - others.size()) < body_->faceCount()) {
            leaders = std::move(others);
        }
    }

    /// True if some neighbours leave its plane, but each of those only gently, and none is much smaller.
    bool isFacetOfSmoothSurface(FaceId face) const {
        const FittedPlane plane = body_->plane(face);
        bool bends = false;
        for (const Corner side : body_->corners(face)) {
            if (std::abs(plane.height(body_->position(body_->previous(side.mate())))) > scale_.tolerance) {
                const FittedPlane across = body_->plane(body_->face(side.mate()));
                if (glm::dot(across.normal, plane.normal) < parallelNormals || 4 * across.area < plane.area) {
                    return false;
                }
                bends = true;
            }
        }
        return bends;
    }

    /// Whether the triangle across a side, which makes no crease, could not join the flat of the side's face either.
    bool staysOutside(Corner side, const Vec3& beyond, double departure) const {
        const FaceId face = body_->face(side);
        const FaceId across = body_->face(side.mate());
        const FittedPlane plane = body_->plane(face);
        // Further off, the departure may be only the noise of this face's normal.
        const bool isNear = squaredLength(beyond - plane.anchor) < 16 * plane.area;
        return body_->next(body_->next(side.mate())) == body_->previous(side.mate()) &&
               body_->color(across) == body_->color(face) &&
               glm::dot(body_->plane(across).normal, plane.normal) >= parallelNormals &&
               (rankOf(across) < rankOf(face) || (isNear && departure > scale_.tolerance));
    }

    double departureOf(FaceId face) const {
        double furthest = 0;
        for (const Corner corner : body_->corners(face)) {
            furthest = std::max(furthest, std::abs(plane_.height(body_->position(corner))));
        }
        return furthest;
    }

    /// A needle's own normal is noise, and may point anywhere.
    bool fits(FaceId face) const {
        const FittedPlane own = body_->plane(face);
        return departureOf(face) <= scale_.tolerance &&
               (glm::dot(own.normal, plane_.normal) > 0 ||
                own.area <= scale_.tolerance * glm::length(boundsOf(*body_, face).size()));
    }

    /// The plane follows the growing flat, so that a small leader's rounding is not magnified across it.
    void add(FaceId face) {
        const FittedPlane own = body_->plane(face);
        members_.push_back(face);
        areaVector_ += own.area * own.normal;
        plane_ = fitPlane(areaVector_, plane_.anchor);
    }

    /// Where the file's precision sets the tolerance, a smooth scan is coplanar here and there, and must not be
    /// thinned. Its neighbours then leave the plane by little more than the tolerance, and at a small angle.
    bool endsAtCreases() const {
        if (isExact()) {
            return true;
        }
        return std::ranges::all_of(members_, [&](FaceId face) {
            return std::ranges::all_of(body_->corners(face), [&](Corner side) {
                const FaceId across = body_->face(side.mate());
                return leaderOf_[across.index] == members_.front() || body_->color(across) != body_->color(face) ||
                       departureOf(across) > scale_.margin() ||
                       glm::dot(body_->plane(across).normal, plane_.normal) < parallelNormals;
            });
        });
    }

    const Body* body_;
    Scale scale_;
    std::vector<FaceId> leaderOf_;
    std::vector<FaceId> members_;
    FittedPlane plane_;
    Vec3 areaVector_{};
};

}  // namespace

Body mergeCoplanarFaces(const Body& body, const Context& context) {
    const Scale scale = Scale::of(boundsOf(body), body.precision());
    context.throwIfCancelled();
    FlatFinder finder(body, scale);
    const std::vector<FaceId> largestFirst = finder.findLeaders();
    Patchwork work({&body, 1});
    std::vector<LooseFace> outlines;
    Patch trial;
    Projection projection;
    for (const Index k : indicesOf(largestFirst)) {
        context.progress("Merging faces", k, largestFirst.size());
        const FaceId leader = largestFirst[k];
        if (!finder.grow(leader)) {
            continue;
        }
        LooseFace outline{{finder.plane(), body.color(leader)}, {}};
        for (const FaceId face : finder.members()) {
            work.addOutline({0, face}, 1, outline.chain);
        }
        outline.chain.normalize();
        // A flat that overlaps itself is left for the repair.
        if (trial.addRegions(outline.surface, outline.chain.segments(), work.points(), projection)) {
            outlines.push_back(std::move(outline));
            for (const FaceId face : finder.members()) {
                work.makeDirty({0, face});
            }
        }
    }
    return outlines.empty() ? body : settle(work, std::move(outlines), scale, context);
}

}  // namespace pinion
