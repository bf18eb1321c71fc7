#include "modeler/boolean/import/mend_mesh.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>
#include <utility>

#include "modeler/core/hash.h"
#include "modeler/geometry/grid.h"
#include "modeler/geometry/weld.h"
#include "modeler/polygons/chain.h"
#include "modeler/polygons/edge_groups.h"

namespace pinion {
namespace {

struct PositionHash {
    std::size_t operator()(const Vec3& p) const {
        // Adding zero makes -0 hash as 0 does.
        const auto bits = [](double value) { return std::bit_cast<std::uint64_t>(value + 0.0); };
        return scramble(scramble(scramble(bits(p.x)) + bits(p.y)) + bits(p.z));
    }
};

class Mender {
public:
    explicit Mender(Mesh& mesh) : mesh_(&mesh) {}

    std::vector<Repair> takeRepairs() { return std::move(repairs_); }

    /// Shells that are closed by their indices stay apart where they touch, so only the points of open edges weld.
    void weldEqualPoints() {
        std::vector<Index> names = identity();
        const bool isSoup = mesh_->points.size() == mesh_->faces.items().size();
        tsl::robin_map<Vec3, Index, PositionHash> firstAt(isSoup ? mesh_->faces.size() : 0);
        for (const Index point : isSoup ? identity() : openPoints()) {
            names[point] = firstAt.try_emplace(mesh_->points[point], point).first->second;
        }
        report(rename(names), "Dropped {} face{} with fewer than three different corners.");
    }

    void weldSeams(double tolerance) {
        const std::vector<Index> names = weld(mesh_->points, openPoints(), tolerance);
        const auto welded = static_cast<Index>(
            std::ranges::count_if(indicesOf(names), [&](Index point) { return names[point] != point; }));
        if (welded > 0) {
            rename(names);
        }
        report(welded, "Welded {} point{} across seams that differed only by rounding.");
    }

    /// Within each connected sheet, the faces that disagree with most of its area are turned.
    void turnStrayFaces() {
        const Rows<Neighbor> neighbors = neighborsAcrossEdges();
        std::vector<int> turns(neighbors.size(), 0);
        Index turned = 0;
        for (const Index first : indicesOf(turns)) {
            if (turns[first] != 0) {
                continue;
            }
            turns[first] = 1;
            std::vector sheet{first};
            double agreement = 0;
            for (std::size_t k = 0; k < sheet.size(); ++k) {
                agreement += turns[sheet[k]] * glm::length(areaVectorOf(mesh_->faces[sheet[k]], mesh_->points));
                for (const Neighbor& neighbor : neighbors[sheet[k]]) {
                    if (turns[neighbor.to] == 0) {
                        turns[neighbor.to] = neighbor.agrees ? turns[sheet[k]] : -turns[sheet[k]];
                        sheet.push_back(neighbor.to);
                    }
                }
            }
            for (const Index face : sheet) {
                if ((turns[face] > 0) != (agreement >= 0)) {
                    std::ranges::reverse(mesh_->faces[face]);
                    ++turned;
                }
            }
        }
        indexed_ = indexed_ && turned == 0;
        report(turned, "Turned {} face{} that looked the wrong way.");
    }

    void closeHoles() {
        const std::vector<Segment> rim = openEdges().segments(-1);
        std::vector<Index> next = successorsOf(rim);
        std::vector<Index> placeOf(mesh_->points.size(), noIndex);
        std::vector<Index> path;
        const Index faceCount = mesh_->faces.size();
        const auto capFrom = [&](Index place) {
            mesh_->faces.addRow(std::span(path).subspan(place));
            for (; path.size() > place; path.pop_back()) {
                placeOf[path.back()] = noIndex;
            }
        };
        for (const Index first : indicesOf(rim)) {
            // A rim that passes a point twice is two holes.
            for (Index side = first; next[side] != noIndex; side = std::exchange(next[side], noIndex)) {
                if (placeOf[rim[side].from] != noIndex) {
                    capFrom(placeOf[rim[side].from]);
                }
                placeOf[rim[side].from] = sizeOf(path);
                path.push_back(rim[side].from);
            }
            if (!path.empty()) {
                capFrom(0);
            }
        }
        mesh_->colors.resize(mesh_->faces.size());
        indexed_ = false;
        report(mesh_->faces.size() - faceCount, "Closed {} opening{}.");
    }

    /// Only faces on an edge with more than two can have a twin that matters.
    void dropTwins() {
        index();
        const std::vector<Index> faceOf = mesh_->faces.rowOfEachItem();
        std::vector<bool> seen(mesh_->faces.size());
        std::vector<bool> dropped(mesh_->faces.size());
        std::multimap<std::vector<Index>, Index> single;
        Index crowdedEdges = 0;
        for (const Index edge : indicesOf(edges_) | std::views::filter([&](Index e) { return edges_[e].size() > 2; })) {
            ++crowdedEdges;
            for (const Index face : edges_[edge] | std::views::transform([&](Index side) { return faceOf[side]; })) {
                if (seen[face]) {
                    continue;
                }
                seen[face] = true;
                std::vector<Index> loop(mesh_->faces[face].begin(), mesh_->faces[face].end());
                std::ranges::rotate(loop, std::ranges::min_element(loop));
                std::vector<Index> backwards = loop;
                std::reverse(backwards.begin() + 1, backwards.end());
                if (const auto twin = single.find(backwards); twin != single.end()) {
                    dropped[face] = dropped[twin->second] = true;
                    single.erase(twin);
                } else {
                    single.emplace(std::move(loop), face);
                }
            }
        }
        if (const auto count = static_cast<Index>(std::ranges::count(dropped, true)); count > 0) {
            rewrite([&](Index face, std::vector<Index>& loop) { loop.resize(dropped[face] ? 0 : loop.size()); });
            report(count, "Dropped {} face{} that lay back to back.");
        }
        report(crowdedEdges, "Separated the solids that met along {} edge{}.");
    }

    /// A shell of negative volume is a cavity if it lies within the bounds of a larger one, and is otherwise inside
    /// out. Then so is all that lies within it.
    void turnRightSideOut(double tolerance) {
        const std::vector<Index> shellOf = shellOfEachFace();
        std::vector<Box> boxes;
        std::vector<double> volumes;
        std::vector<Vec3> origins;
        for (const Index face : indicesOf(shellOf)) {
            const std::span<const Index> loop = mesh_->faces[face];
            if (shellOf[face] == boxes.size()) {
                boxes.emplace_back();
                volumes.push_back(0);
                origins.push_back(mesh_->points[loop.front()]);
            }
            volumes[shellOf[face]] +=
                glm::dot(mesh_->points[loop.front()] - origins[shellOf[face]], areaVectorOf(loop, mesh_->points));
            for (const Index point : loop) {
                boxes[shellOf[face]].add(mesh_->points[point]);
            }
        }
        std::vector<Index> outermost(boxes.size());
        std::iota(outermost.begin(), outermost.end(), 0);
        forEachOverlap(boxes, [&](Index a, Index b) {
            for (const auto& [inner, outer] : {std::pair(a, b), std::pair(b, a)}) {
                if (boxes[outer].grown(tolerance).contains(boxes[inner]) &&
                    std::abs(volumes[outer]) > std::abs(volumes[outermost[inner]])) {
                    outermost[inner] = outer;
                }
            }
        });
        const auto isInsideOut = [&](Index shell) { return volumes[outermost[shell]] < 0; };
        for (const Index face : indicesOf(shellOf)) {
            if (isInsideOut(shellOf[face])) {
                std::ranges::reverse(mesh_->faces[face]);
            }
        }
        report(static_cast<Index>(std::ranges::count_if(indicesOf(boxes), isInsideOut)),
               "Turned {} shell{} right side out.");
    }

    bool isClosed() { return openEdges().empty(); }

private:
    struct Neighbor {
        Index from;
        Index to;
        bool agrees;
    };

    void report(Index count, std::string_view sentence) {
        if (count > 0) {
            repairs_.push_back({fmt::format(fmt::runtime(sentence), count, count == 1 ? "" : "s")});
        }
    }

    std::vector<Index> identity() const {
        std::vector<Index> names(mesh_->points.size());
        std::iota(names.begin(), names.end(), 0);
        return names;
    }

    void index() {
        if (!std::exchange(indexed_, true)) {
            sides_ = sidesOf(mesh_->faces);
            edges_ = groupByEnds(sides_, sizeOf(mesh_->points));
        }
    }

    Rows<Neighbor> neighborsAcrossEdges() {
        index();
        const std::vector<Index> faceOf = mesh_->faces.rowOfEachItem();
        std::vector<Neighbor> neighbors;
        for (const Index edge : indicesOf(edges_)) {
            if (const std::span<const Index> two = edges_[edge]; two.size() == 2) {
                const bool agrees = sides_[two[0]] != sides_[two[1]];
                neighbors.insert(neighbors.end(),
                                 {{faceOf[two[0]], faceOf[two[1]], agrees}, {faceOf[two[1]], faceOf[two[0]], agrees}});
            }
        }
        return Rows<Neighbor>::grouped(mesh_->faces.size(), neighbors, [](const Neighbor& pair) { return pair.from; });
    }

    /// Numbered as their first faces come.
    std::vector<Index> shellOfEachFace() {
        index();
        const std::vector<Index> faceOf = mesh_->faces.rowOfEachItem();
        std::vector<Index> edgeOf(sides_.size());
        for (const Index edge : indicesOf(edges_)) {
            for (const Index side : edges_[edge]) {
                edgeOf[side] = edge;
            }
        }
        std::vector<Index> shellOf(mesh_->faces.size(), noIndex);
        Index shells = 0;
        std::vector<Index> pending;
        for (const Index first : indicesOf(shellOf)) {
            const Index shell = shellOf[first] == noIndex ? shells++ : shellOf[first];
            for (pending.assign(1, first); !pending.empty();) {
                const Index face = pending.back();
                pending.pop_back();
                if (std::exchange(shellOf[face], shell) == noIndex) {
                    for (const Index edge :
                         std::span(edgeOf).subspan(mesh_->faces.start(face), mesh_->faces[face].size())) {
                        std::ranges::transform(edges_[edge], std::back_inserter(pending),
                                               [&](Index side) { return faceOf[side]; });
                    }
                }
            }
        }
        return shellOf;
    }

    /// The sum of all faces' outlines.
    Chain openEdges() {
        index();
        Chain open;
        for (const Index edge : indicesOf(edges_)) {
            const Segment ahead = sides_[edges_[edge].front()];
            int count = 0;
            for (const Index side : edges_[edge]) {
                count += sides_[side] == ahead ? 1 : -1;
            }
            open.add(ahead, count);
        }
        return open;
    }

    std::vector<Index> openPoints() {
        std::vector<Index> points;
        for (const Segment& side : openEdges().segments()) {
            points.push_back(side.from);
        }
        std::ranges::sort(points);
        points.erase(std::ranges::unique(points).begin(), points.end());
        return points;
    }

    /// Passes each face through `change`, and drops those left with fewer than three corners. Returns how many.
    template <class Change>
    Index rewrite(const Change& change) {
        Rows<Index> faces;
        faces.reserve(mesh_->faces.size(), mesh_->faces.items().size());
        std::vector<Index> loop;
        for (const Index face : indicesOf(mesh_->faces)) {
            loop.assign(mesh_->faces[face].begin(), mesh_->faces[face].end());
            change(face, loop);
            if (loop.size() >= 3) {
                mesh_->colors[faces.size()] = mesh_->colors[face];
                faces.addRow(loop);
            }
        }
        indexed_ = indexed_ && faces == mesh_->faces;
        mesh_->colors.resize(faces.size());
        return std::exchange(mesh_->faces, std::move(faces)).size() - sizeOf(mesh_->colors);
    }

    Index rename(std::span<const Index> names) {
        return rewrite([&](Index, std::vector<Index>& loop) {
            std::ranges::transform(loop, loop.begin(), [&](Index point) { return names[point]; });
            loop.erase(std::ranges::unique(loop).begin(), loop.end());
            if (loop.size() > 1 && loop.front() == loop.back()) {
                loop.pop_back();
            }
        });
    }

    Mesh* mesh_;
    std::vector<Repair> repairs_;
    bool indexed_ = false;
    std::vector<Segment> sides_;
    Rows<Index> edges_;
};

}  // namespace

bool weldMesh(Mesh& mesh) {
    mesh.colors.resize(mesh.faces.size());
    Mender mender(mesh);
    mender.weldEqualPoints();
    return mender.isClosed();
}

std::vector<Repair> mendMesh(Mesh& mesh, double tolerance, const Context& context) {
    mesh.colors.resize(mesh.faces.size());
    Mender mender(mesh);
    context.progress("Welding", 0.0);
    mender.weldEqualPoints();
    if (!mender.isClosed()) {
        context.progress("Closing holes", 0.0);
        mender.weldSeams(tolerance);
        mender.turnStrayFaces();
        mender.closeHoles();
    }
    mender.dropTwins();
    mender.turnRightSideOut(tolerance);
    return mender.takeRepairs();
}

}  // namespace pinion
