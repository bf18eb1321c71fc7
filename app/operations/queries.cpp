#include "app/operations/common.h"
#include "app/operations/elements.h"
#include "modeler/analysis/health.h"
#include "modeler/analysis/measures.h"
#include "modeler/topology/validate.h"

namespace pinion {
namespace {

Value infoOf(const Arguments& args, const Context& /*context*/) {
    const Value& body = args["body"];
    const Counts counts = countsOf(body.body());
    const Measures measures = measuresOf(body.body());
    const bool empty = measures.bounds.empty();
    const Box bounds = empty ? Box{Vec3(0), Vec3(0)} : measures.bounds;
    Value::List repairs;
    std::ranges::transform(body.repairs(), std::back_inserter(repairs), &Repair::sentence);
    return Value::Record{
        {"vertices", counts.vertices},
        {"edges", counts.edges},
        {"faces", counts.faces},
        {"rings", counts.rings},
        {"shells", counts.shells},
        {"handles", counts.handles},
        {"volume", measures.volume},
        {"area", measures.area},
        {"centroid", empty ? Vec3(0) : measures.centroid},
        {"bounds", Value::Record{{"min", bounds.min}, {"max", bounds.max}}},
        {"repairs", repairs},
    };
}

Value healthRecord(const Arguments& args, const Context& context) {
    const Health health = healthOf(bodyOf(args), context);
    Value::Record record;
    Value::List faults;
    for (const auto& [name, check] : {std::pair{"closed", health.closed},
                                      {"oriented", health.oriented},
                                      {"planar", health.planar},
                                      {"uncrossed", health.uncrossed},
                                      {"euler", health.euler}}) {
        record.emplace_back(name, check.verdict == CheckState::Passed);
        if (check.verdict == CheckState::Failed) {
            faults.emplace_back(check.fault);
        }
    }
    record.emplace_back("faults", std::move(faults));
    for (const auto& [name, kind] : {std::pair{"contacts", BlemishKind::Contact},
                                     {"slivers", BlemishKind::Sliver},
                                     {"tinyEdges", BlemishKind::TinyEdge}}) {
        Value::List places;
        for (const Blemish& blemish : health.blemishes) {
            if (blemish.kind == kind) {
                const Box bounds = blemish.bounds();
                places.emplace_back(Value::Record{{"size", blemish.size}, {"min", bounds.min}, {"max", bounds.max}});
            }
        }
        record.emplace_back(name, std::move(places));
    }
    return record;
}

Value comparisonRecord(const Arguments& args, const Context& context) {
    const Comparison found = compare(bodyOf(args), args["reference"].body(), context);
    return Value::Record{{"extra", found.extra}, {"missing", found.missing}};
}

constexpr const char* cornerLinksType =
    "{ vertex: number; position: number[]; edge?: number; loop: number; face: number; next: number; "
    "previous: number; mate?: number }";

Value linksOfCorner(const Body& body, const Arguments& args) {
    const Corner corner = cornerIn(body, args["corner"]);
    return Value::Record{
        {"vertex", idValue(body.vertex(corner))},
        {"position", body.position(corner)},
        {"edge", idValue(corner.hasEdge() ? corner.edge() : EdgeId{})},
        {"loop", idValue(body.loop(corner))},
        {"face", idValue(body.face(corner))},
        {"next", idValue(body.next(corner))},
        {"previous", idValue(body.previous(corner))},
        {"mate", idValue(corner.hasEdge() ? corner.mate() : Corner{})},
    };
}

Value cornerOfFaceAtVertex(const Body& body, const Arguments& args) {
    const FaceId face = faceIn(body, args["face"]);
    const VertexId vertex = vertexIn(body, args["vertex"]);
    std::vector<Corner> found;
    std::ranges::copy_if(body.corners(vertex), std::back_inserter(found),
                         [&](Corner corner) { return body.face(corner) == face; });
    if (found.size() != 1) {
        throw Error("Face {} has {} corners at vertex {}, not one.", face.index, found.size(), vertex.index);
    }
    return idValue(found.front());
}

Value allVertices(const Body& body, const Arguments& /*args*/) {
    return idValues(body.vertices());
}

Value allEdges(const Body& body, const Arguments& /*args*/) {
    return idValues(body.edges());
}

Value allFaces(const Body& body, const Arguments& /*args*/) {
    return idValues(body.faces());
}

Value loopsOfFace(const Body& body, const Arguments& args) {
    return idValues(body.loops(faceIn(body, args["face"])));
}

Value cornersOfFace(const Body& body, const Arguments& args) {
    return idValues(body.corners(faceIn(body, args["face"])));
}

Value positionOfVertex(const Body& body, const Arguments& args) {
    return body.position(vertexIn(body, args["vertex"]));
}

Value firstDefect(const Body& body, const Arguments& /*args*/) {
    const std::optional<std::string> defect = findDefect(body);
    return defect ? Value(*defect) : Value();
}

template <Value (*Ask)(const Body&, const Arguments&)>
Operation queryMethod(const char* id, const char* gives, const char* description,
                      std::vector<Parameter> parameters = {}) {
    parameters.insert(parameters.begin(), bodyParameter());
    return {
        .id = id,
        .description = description,
        .call = CallStyle::Method,
        .parameters = std::move(parameters),
        .gives = gives,
        .compute = [](const Arguments& args, const Context&) { return Ask(bodyOf(args), args); },
    };
}

}  // namespace

std::vector<Operation> queryOperations() {
    return {
        {.id = "info",
         .description = "A body's counts and measures.",
         .parameters = {bodyParameter()},
         .gives = "{ vertices: number; edges: number; faces: number; rings: number; shells: number; handles: number; "
                  "volume: number; area: number; centroid: number[]; bounds: { min: number[]; max: number[] }; "
                  "repairs: string[] }",
         .compute = infoOf},
        {.id = "health",
         .description = "Checks that a body is a sound solid, and lists its contacts, slivers and tiny edges.",
         .parameters = {bodyParameter()},
         .gives = fmt::format("{{ closed: boolean; oriented: boolean; planar: boolean; uncrossed: boolean; "
                              "euler: boolean; faults: string[]; contacts: {0}; slivers: {0}; tinyEdges: {0} }}",
                              "{ size: number; min: number[]; max: number[] }[]"),
         .compute = healthRecord},
        {.id = "compare",
         .description = "What a body adds to a reference, and what it lacks.",
         .parameters = {bodyParameter(), bodyParameter("reference")},
         .results = {"extra", "missing"},
         .compute = comparisonRecord},
        queryMethod<allVertices>("vertices", "number[]", "The ids of the vertices."),
        queryMethod<allEdges>("edges", "number[]", "The ids of the edges."),
        queryMethod<allFaces>("faces", "number[]", "The ids of the faces."),
        queryMethod<loopsOfFace>("loops", "number[]", "A face's outer loop, then its rings.", {idParameter("face")}),
        queryMethod<cornersOfFace>("corners", "number[]", "A face's corners, loop by loop.", {idParameter("face")}),
        queryMethod<linksOfCorner>("corner", cornerLinksType, "What a corner links to.", {idParameter("corner")}),
        queryMethod<cornerOfFaceAtVertex>("cornerAt", "number", "The corner of a face at a vertex.",
                                          {idParameter("face"), idParameter("vertex")}),
        queryMethod<positionOfVertex>("position", "number[]", "Where a vertex is.", {idParameter("vertex")}),
        queryMethod<firstDefect>("defect", "string | undefined", "The first broken link or count, if there is one."),
    };
}

}  // namespace pinion
