#include "modeler/formats/packed_body.h"

#include "modeler/formats/columns.h"
#include "modeler/topology/validate.h"
#include "modeler/topology/wiring.h"

namespace pinion {
namespace {

constexpr Index evertedFlag = 1;
constexpr Index checkedFlag = 2;

Index codeOf(const Color& color) {
    return Index{color.red} | (Index{color.green} << 8U) | (Index{color.blue} << 16U) | (Index{color.alpha} << 24U);
}

Color colorWithCode(Index code) {
    const auto channel = [code](unsigned shift) { return static_cast<std::uint8_t>(code >> shift); };
    return {channel(0), channel(8), channel(16), channel(24)};
}

/// An id that is not in use has a blank record, whose links are all `noIndex`.
template <class Key, class Record, class Cache>
const Record& recordAt(const Pool<Key, Record, Cache>& pool, Index slot) {
    static const Record blank{};
    return pool.contains(Key{slot}) ? pool[Key{slot}] : blank;
}

template <class PointAt>
void addPoints(ColumnWriter& columns, Index rows, PointAt pointAt) {
    for (const int axis : {0, 1, 2}) {
        columns.add<double>(rows, [&](Index row) { return pointAt(row)[axis]; });
    }
}

std::vector<Vec3> takePoints(ColumnReader& columns, Index rows) {
    const auto x = columns.take<double>(rows);
    const auto y = columns.take<double>(rows);
    const auto z = columns.take<double>(rows);
    std::vector<Vec3> points(rows);
    for (const Index row : indicesOf(points)) {
        points[row] = {x[row], y[row], z[row]};
    }
    return points;
}

void packLinks(const Records& records, ColumnWriter& columns) {
    const auto vertex = [&](Index slot) -> const Vertex& { return recordAt(records.vertices, slot); };
    columns.addOne(records.vertices.slots());
    columns.add<Index>(records.vertices.slots(), [&](Index v) { return vertex(v).corner.code(); });
    addPoints(columns, records.vertices.slots(), [&](Index v) { return vertex(v).position; });

    columns.addOne(records.edges.slots());
    for (const std::size_t side : {0U, 1U}) {
        const auto half = [&](Index slot) -> const EdgeSide& { return recordAt(records.edges, slot)[side]; };
        columns.add<Index>(records.edges.slots(), [&](Index e) { return half(e).vertex.index; });
        columns.add<Index>(records.edges.slots(), [&](Index e) { return half(e).ccw.code(); });
    }

    const auto loop = [&](Index slot) -> const Loop& { return recordAt(records.loops, slot); };
    columns.addOne(records.loops.slots());
    columns.add<Index>(records.loops.slots(), [&](Index l) { return loop(l).face.index; });
    columns.add<Index>(records.loops.slots(), [&](Index l) { return loop(l).corner.code(); });
    columns.add<Index>(records.loops.slots(), [&](Index l) { return loop(l).next.index; });
    columns.add<Index>(records.loops.slots(), [&](Index l) { return loop(l).lone.index; });

    columns.addOne(records.faces.slots());
    columns.add<Index>(records.faces.slots(), [&](Index f) { return recordAt(records.faces, f).loop.index; });
    columns.add<Index>(records.faces.slots(), [&](Index f) { return codeOf(recordAt(records.faces, f).color); });
}

/// Only those that fitting would not give back, such as the planes that fragments inherit in a boolean.
void packPlanes(const Body& body, ColumnWriter& columns, const Context& context) {
    std::vector<FaceId> faces;
    for (const FaceId face : body.faces()) {
        context.progress("Saving", face.index, body.records().faces.slots());
        const FittedPlane fitted = body.fittedPlane(face);
        if (const FittedPlane own = body.plane(face); own != fitted || own.area != fitted.area) {
            faces.push_back(face);
        }
    }
    columns.addOne(sizeOf(faces));
    columns.add<Index>(sizeOf(faces), [&](Index k) { return faces[k].index; });
    addPoints(columns, sizeOf(faces), [&](Index k) { return body.plane(faces[k]).normal; });
    addPoints(columns, sizeOf(faces), [&](Index k) { return body.plane(faces[k]).anchor; });
    columns.add<double>(sizeOf(faces), [&](Index k) { return body.plane(faces[k]).area; });
}

class BodyUnpacker {
public:
    BodyUnpacker(std::string_view bytes, const Context& context) : columns_(bytes), context_(context) {}

    Body unpack() && {
        takeProperties();
        for (const auto stage : {&BodyUnpacker::takeVertices, &BodyUnpacker::takeEdges, &BodyUnpacker::takeLoops,
                                 &BodyUnpacker::takeFaces, &BodyUnpacker::closeLoops}) {
            context_.throwIfCancelled();
            (this->*stage)();
        }
        if (const std::optional<std::string> defect = findDefect(body_)) {
            throw Error("{}", *defect);
        }
        fitPlanes();
        takePlanes();
        if (!columns_.atEnd()) {
            throw Error("It is longer than its counts say.");
        }
        return std::move(body_);
    }

private:
    /// A slot whose first link is `noIndex` stays free.
    template <class Key, class Record, class Cache, class RecordAt>
    static void fill(Pool<Key, Record, Cache>& pool, const std::vector<Index>& firstLinks, RecordAt recordFor) {
        for (const Index slot : indicesOf(firstLinks)) {
            pool.add(recordFor(slot));
        }
        for (const Index slot : indicesOf(firstLinks)) {
            if (firstLinks[slot] == noIndex) {
                pool.remove(Key{slot});
            }
        }
    }

    void takeProperties() {
        const auto flags = columns_.takeOne<Index>();
        if (flags > (evertedFlag | checkedFlag)) {
            throw Error("Its flags, {}, are unknown.", flags);
        }
        records_.everted = (flags & evertedFlag) != 0;
        records_.checked = (flags & checkedFlag) != 0;
        records_.precision = columns_.takeOne<double>();
        if (!std::isfinite(records_.precision) || records_.precision < 0) {
            throw Error("Its precision, {}, is not a length.", records_.precision);
        }
    }

    void takeVertices() {
        const auto count = columns_.takeOne<Index>();
        const auto corners = columns_.take<Index>(count);
        const auto points = takePoints(columns_, count);
        fill(records_.vertices, corners, [&](Index v) { return Vertex{points[v], Corner::fromCode(corners[v])}; });
    }

    void takeEdges() {
        const auto count = columns_.takeOne<Index>();
        const auto pvt = columns_.take<Index>(count);
        const auto pccw = columns_.take<Index>(count);
        const auto nvt = columns_.take<Index>(count);
        const auto nccw = columns_.take<Index>(count);
        fill(records_.edges, pvt, [&](Index e) {
            return Edge{{EdgeSide{.vertex = {pvt[e]}, .ccw = Corner::fromCode(pccw[e])},
                         EdgeSide{.vertex = {nvt[e]}, .ccw = Corner::fromCode(nccw[e])}}};
        });
    }

    void takeLoops() {
        const auto count = columns_.takeOne<Index>();
        const auto faces = columns_.take<Index>(count);
        const auto corners = columns_.take<Index>(count);
        const auto nexts = columns_.take<Index>(count);
        const auto lones = columns_.take<Index>(count);
        fill(records_.loops, faces,
             [&](Index l) { return Loop{{faces[l]}, Corner::fromCode(corners[l]), {nexts[l]}, {lones[l]}}; });
    }

    void takeFaces() {
        const auto count = columns_.takeOne<Index>();
        const auto loops = columns_.take<Index>(count);
        const auto colors = columns_.take<Index>(count);
        fill(records_.faces, loops, [&](Index f) { return Face{{loops[f]}, colorWithCode(colors[f])}; });
    }

    /// Gives each side the two links that are not stored: its loop, and its clockwise wing.
    void closeLoops() {
        const Wiring wiring(body_);
        const auto isSide = [this](Corner c) { return c.hasEdge() && body_.contains(c); };
        for (const LoopId loop : body_.loops()) {
            for (Corner side = body_.corner(loop); isSide(side) && !body_.loop(side).valid(); side = body_.next(side)) {
                wiring.side(side).loop = loop;
                if (const Corner following = body_.next(side); isSide(following)) {
                    wiring.side(following).cw = side;
                }
            }
        }
    }

    void fitPlanes() {
        for (const FaceId face : body_.faces()) {
            context_.progress("Opening", face.index, records_.faces.slots());
            const FittedPlane plane = body_.fittedPlane(face);
            records_.faces.edit(face).plane = plane;
        }
    }

    void takePlanes() {
        const auto count = columns_.takeOne<Index>();
        const auto faces = columns_.take<Index>(count);
        const auto normals = takePoints(columns_, count);
        const auto anchors = takePoints(columns_, count);
        const auto areas = columns_.take<double>(count);
        for (const Index k : indicesOf(faces)) {
            const FaceId face{faces[k]};
            if (!body_.contains(face)) {
                throw Error("It has a plane for face {}, which does not exist.", face.index);
            }
            const bool hasNormal = normals[k] == Vec3(0) || std::abs(glm::length(normals[k]) - 1) < 1e-6;
            if (!hasNormal || !std::isfinite(squaredLength(anchors[k])) || !std::isfinite(areas[k])) {
                throw Error("The plane of face {} is not a plane.", face.index);
            }
            records_.faces.edit(face).plane = {{normals[k], anchors[k]}, areas[k]};
        }
    }

    ColumnReader columns_;
    const Context& context_;
    Body body_;
    Records& records_ = Wiring(body_).records();
};

}  // namespace

std::string packBody(const Body& body, const Context& context) {
    ColumnWriter columns;
    columns.addOne((body.everted() ? evertedFlag : 0) | (body.checked() ? checkedFlag : 0));
    columns.addOne(body.precision());
    packLinks(body.records(), columns);
    packPlanes(body, columns, context);
    return std::move(columns).bytes();
}

Body unpackBody(std::string_view bytes, const Context& context) {
    return BodyUnpacker(bytes, context).unpack();
}

}  // namespace pinion
