#include "tests/fuzz/targets.h"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "app/document/storage/manifest.h"
#include "app/operations/registry.h"
#include "modeler/boolean/bin.h"
#include "modeler/formats/packed_body.h"
#include "modeler/shapes/primitives.h"
#include "modeler/shapes/sweeps.h"
#include "modeler/topology/edits.h"
#include "modeler/topology/euler.h"
#include "tests/fuzz/design_targets.h"
#include "tests/fuzz/mesh_targets.h"

namespace pinion::test {
namespace {

std::vector<std::string> packedBodySamples() {
    std::vector<Body> bodies = fuzzBodies();
    Body& wire = bodies.emplace_back();
    mkev(wire, mkbfv(wire, {0.1, 2, 3}), {1, 2, 3});
    mkbfv(wire, {4, 4, 4});
    std::vector<std::string> samples(bodies.size());
    std::ranges::transform(bodies, samples.begin(), [](const Body& body) { return packBody(body); });
    return samples;
}

void parsePackedBody(std::string_view bytes) {
    const Body body = unpackBody(bytes);
    try {
        const std::string packed = packBody(body);
        requireOfParser(packBody(unpackBody(packed)) == packed, "A body changes when it is packed again.");
    } catch (const Error& error) {
        requireOfParser(false, error.what());
    }
}

std::vector<std::string> manifestSamples() {
    const auto made = [](NodeId id, std::string_view operation, Arguments arguments, std::vector<NodePtr> children) {
        return share({.id = id,
                      .name = std::string(operation),
                      .recipe = {.operation = &operationNamed(operation), .arguments = std::move(arguments)},
                      .children = std::move(children)});
    };
    const NodePtr stored = share({.id = 1, .name = "Größe", .recipe = {.stored = makeBox(Vec3(1))}});
    const NodePtr drill = made(2, "cylinder", {{"radius", 3}, {"height", 5}, {"sides", 32}}, {});
    const NodePtr block = made(3, "box", {{"size", Vec3(4)}}, {});
    std::vector<std::string> samples;
    for (const NodePtr& root : {made(4, "difference", {}, {stored, drill}),
                                made(4, "cut", {{"normal", Vec3(0, 0, 1)}, {"offset", 1}}, {block}),
                                share({.id = 4, .name = "Pair", .hidden = true, .children = {stored, block}})}) {
        SavedDocument saved{.viewpoint = Viewpoint{{30, 20, 2.5}, 250.125, -40, 30, true}};
        saved.document.add(root);
        saved.document.setPlanes({{"Plane", {0, 0, 1}, 2, false, false}});
        std::vector<Body> bodies;
        samples.push_back(manifestOf(saved, bodies));
    }
    return samples;
}

void parseManifest(std::string_view bytes) {
    static const Body box = makeBox(Vec3(1));
    const SavedDocument saved = readManifest(bytes, [](Index) { return box; });
    try {
        std::vector<Body> bodies;
        readManifest(manifestOf(saved, bodies), [](Index) { return box; });
    } catch (const Error& error) {
        requireOfParser(false, error.what());
    }
}

constexpr std::array fuzzTargetTable{
    FuzzTarget{"stl", stlSamples, parseStl},
    FuzzTarget{"off", offSamples, parseOff},
    FuzzTarget{"obj", objSamples, parseObj},
    FuzzTarget{"ply", plySamples, parsePly},
    FuzzTarget{"3mf", threeMfSamples, parseThreeMf},
    FuzzTarget{"csg", csgSamples, parseCsgDesign},
    FuzzTarget{"svg", svgSamples, parseSvgDrawing},
    FuzzTarget{"packed-body", packedBodySamples, parsePackedBody},
    FuzzTarget{"manifest", manifestSamples, parseManifest},
};

}  // namespace

std::span<const FuzzTarget> fuzzTargets() {
    return fuzzTargetTable;
}

std::vector<Body> fuzzBodies() {
    const Body red = painted(makeBox(Vec3(2)), {255, 0, 0, 255});
    return {Body(), makeCone(0.1, 0, 1e5, 3), bsub(std::array{red, makeBox(Vec3(1))}),
            bun(std::array{makeCone(1, 0, 1, 3), transformed(red, Transform::translation({5, 0, -1.0 / 3}))}),
            makePrism({{0, 0}, {9, 0}, {0, 9}}, {{{1, 1}, {2, 1}, {1, 2}}}, 1)};
}

void requireOfParser(bool holds, const char* what) {
    if (!holds) {
        throw std::logic_error(what);
    }
}

}  // namespace pinion::test
