#include "app/ui/inspector/exhibit.h"

#include "modeler/surface/face_tree.h"
#include "modeler/surface/face_triangles.h"
#include "modeler/topology/edits.h"

namespace pinion::inspector {
namespace {

constexpr Color neutralColor = rgb(0xA9B6C8);
constexpr Color seamColor = rgb(0xFFFFFF);
constexpr Color coincidenceColor = rgb(0xE07CC2);
constexpr Color hairlineColor = rgb(0x11151B);

Line edgeLine(const Body& body, EdgeId edge) {
    return {body.position(body.pvt(edge)), body.position(body.nvt(edge))};
}

void addFaceTriangles(const Body& body, FaceId face, std::vector<Triangle>& triangles) {
    std::vector<CornerTriangle> parts;
    appendTriangles(body, face, parts);
    for (const auto& [a, b, c] : parts) {
        triangles.push_back({body.position(a), body.position(b), body.position(c)});
    }
}

/// The median length, or 0 if the lines are too few for their ends to crowd.
double usualSpacing(std::span<const Line> lines) {
    constexpr std::size_t fewLines = 24;
    if (lines.size() <= fewLines) {
        return 0;
    }
    std::vector<double> lengths(lines.size());
    std::ranges::transform(lines, lengths.begin(), &Line::length);
    const auto median = lengths.begin() + (std::ssize(lengths) / 2);
    std::ranges::nth_element(lengths, median);
    return *median;
}

/// How far a box reaches along a direction.
double reachAlong(const Box& box, const Vec3& direction) {
    return glm::dot(box.center(), direction) + (glm::dot(box.size(), glm::abs(direction)) / 2);
}

/// It draws nothing, but keeps the ground and the light where they are, whichever pieces are solid.
Tracing footingFor(const Box& bounds) {
    Tracery footing({});
    footing.bounds = bounds;
    return {std::make_shared<const Tracery>(std::move(footing)), neutralColor, false};
}

bool includesPiece(Combination whole, Combination piece) {
    using enum Combination;
    if (piece == Both) {
        return whole == A || whole == B || whole == Either || whole == Both;
    }
    return whole == piece || whole == Either || whole == Exclusive || whole == (piece == AMinusB ? A : B);
}

class Curator {
public:
    Curator(const Study& study, const Viewing& viewing, const Context& context)
        : study_(study), viewing_(viewing), context_(context), seams_(study.seams()) {}

    Exhibit arrange() && {
        exhibit_.title = stepNames.at(static_cast<std::size_t>(viewing_.step));
        if (viewing_.step < Step::Facets) {
            showOperands();
        } else if (viewing_.step == Step::Facets) {
            showFacets();
        } else {
            showResult();
        }
        exhibit_.tracings.push_back(footingFor(study_.measures(Either).bounds));
        return std::move(exhibit_);
    }

private:
    using enum Combination;

    static Color hueOf(Combination combination) {
        if (combination == A || combination == AMinusB) {
            return colorOf(FacetClass::AOutside);
        }
        return combination == B || combination == BMinusA ? colorOf(FacetClass::BOutside) : neutralColor;
    }

    void addPiece(Combination combination, Finish finish, Look look, const Vec3& drift = Vec3(0)) {
        if (study_.body(combination).empty()) {
            return;
        }
        const Color color = viewing_.step > Step::Facets ? neutralColor : hueOf(combination);
        exhibit_.pieces.push_back({{.mesh = study_.mesh(combination, finish, context_),
                                    .color = color,
                                    .look = look,
                                    .isColorCoded = finish == Finish::ByTag},
                                   drift,
                                   look == Look::Solid ? study_.facets(combination, context_) : nullptr,
                                   combination});
    }

    void addTracing(Tracery shape, Color color, bool bold = true) {
        if (!shape.bounds.empty()) {
            exhibit_.tracings.push_back({std::make_shared<const Tracery>(std::move(shape)), color, bold});
        }
    }

    void addKey(Key::Symbol symbol, Color color, std::string name, std::size_t count) {
        exhibit_.keys.push_back({symbol, color, std::move(name), static_cast<double>(count)});
    }

    void showOperands() {
        const bool first = viewing_.step == Step::Operands;
        for (const Combination operand : {A, B}) {
            addPiece(operand, Finish::Plain, first ? Look::Solid : Look::Veil);
            addKey(Key::Symbol::Swatch, hueOf(operand), fmt::format("Faces of {}", nameOf(operand)),
                   study_.body(operand).faceCount());
        }
        exhibit_.labelDrifts = {Vec3(0), Vec3(0)};
        if (first) {
            exhibit_.caption = "BIN compares the edges of each operand with the nearby faces of the other.";
            return;
        }
        addSeams(viewing_.step == Step::Loops);
        if (!seams_.coincidentPoints.empty()) {
            exhibit_.caption = "Entities coincide here. BIN nudged the operands apart, and then forgot the nudge.";
        } else if (seams_.piercings.empty()) {
            exhibit_.caption = "Nothing is pierced, so a ray tells whether one encloses the other.";
        } else if (viewing_.step == Step::Piercings) {
            exhibit_.caption = "Each is where an edge of one operand passes through a face of the other.";
        } else {
            exhibit_.caption = "Two faces cross from each piercing vertex to the next, until the loop closes.";
        }
    }

    void showFacets() {
        const Finish finish = viewing_.byTag ? Finish::ByTag : Finish::BySource;
        addFacetKeys();
        if (viewing_.exploded) {
            addExplodedPieces(finish);
            exhibit_.caption = "A only, both and B only.";
        } else {
            addPiece(viewing_.shown, finish, Look::Solid);
            addGhosts();
        }
        const Index interior = viewing_.exploded ? 0 : addInteriorEdges();
        if (viewing_.seams) {
            addSeams(true);
        }
        if (!viewing_.exploded) {
            addKey(Key::Symbol::Hairline, hairlineColor, "Interior edges", interior);
        }
    }

    void addFacetKeys() {
        using enum FacetClass;
        exhibit_.title = viewing_.byTag ? "Facets by tag" : "Facets by source";
        if (viewing_.byTag) {
            for (const FacetClass kind : {AOutside, AInside, BOutside, BInside, OnSame, OnOpposite}) {
                addKey(Key::Symbol::Swatch, colorOf(kind), nameOf(kind), study_.countOf(kind));
            }
            return;
        }
        for (const auto& [name, kind, twin] : {std::tuple{"From A", AOutside, AInside},
                                               {"From B", BOutside, BInside},
                                               {"From both", OnSame, OnOpposite}}) {
            addKey(Key::Symbol::Swatch, colorOf(kind), name, study_.countOf(kind) + study_.countOf(twin));
        }
    }

    void addGhosts() {
        const Combination shown = viewing_.shown;
        for (const Index operand : {0, 1}) {
            const Combination own = operand == 0 ? AMinusB : BMinusA;
            const bool removed = !includesPiece(shown, own);
            if (!removed || viewing_.ghosts) {
                exhibit_.labelDrifts.at(operand) = Vec3(0);
            }
            if (removed && viewing_.ghosts) {
                const Combination whole = operand == 0 ? A : B;
                addPiece(includesPiece(shown, Both) ? own : whole, Finish::Plain, Look::Veil);
            }
        }
        if (shown == Exclusive && viewing_.ghosts) {
            addPiece(Both, Finish::Plain, Look::Veil);
        }
    }

    /// The outer pieces slide until they are clear of the middle one.
    void addExplodedPieces(Finish finish) {
        const Box& all = study_.measures(Either).bounds;
        const double size = all.empty() ? 0 : glm::length(all.size());
        const Vec3 offset = study_.measures(B).centroid - study_.measures(A).centroid;
        const Vec3 towardsB = unit(glm::length(offset) > 0.15 * size ? offset : Vec3(1, 1, 0));
        const Box middle = study_.body(Both).empty() ? Box{all.center(), all.center()} : study_.measures(Both).bounds;
        for (const auto& [piece, sign] : {std::pair{AMinusB, -1.0}, {Both, 0.0}, {BMinusA, 1.0}}) {
            const bool kept = includesPiece(viewing_.shown, piece);
            if (study_.body(piece).empty() || !(kept || viewing_.ghosts)) {
                continue;
            }
            const Vec3 direction = sign * towardsB;
            const double overlap =
                reachAlong(middle, direction) + reachAlong(study_.measures(piece).bounds, -direction);
            const Vec3 drift = direction * (std::max(overlap, 0.0) + (0.1 * size));
            addPiece(piece, kept ? finish : Finish::Plain, kept ? Look::Solid : Look::Veil, drift);
            if (piece != Both) {
                exhibit_.labelDrifts.at(piece == AMinusB ? 0 : 1) = drift;
            }
        }
    }

    /// The operands' own edges, or what is kept of them, as opposed to those in which their faces cross.
    Index addInteriorEdges() {
        constexpr Index mostDrawn = 20'000;
        const std::shared_ptr<const KeptFacets> kept = study_.facets(viewing_.shown, context_);
        if (!kept) {
            exhibit_.caption = "The facets are too tangled to colour, so this is the result.";
            return 0;
        }
        const auto facetOf = [&](FaceId face) -> const Facet& {
            return study_.inspection().facets[kept->facetOfFace[face.index]];
        };
        const auto shareAnEdge = [](const Facet& first, const Facet& second) {
            const auto faceOf = [](const Facet& facet, Index operand) {
                return facet.operand == operand ? facet.face : facet.otherFace;
            };
            return std::ranges::any_of(std::array<Index, 2>{0, 1}, [&](Index operand) {
                const FaceId own = faceOf(first, operand);
                return own.valid() && faceOf(second, operand).valid() && own != faceOf(second, operand);
            });
        };
        std::vector<Line> edges;
        for (const EdgeId edge : kept->body.edges()) {
            if (shareAnEdge(facetOf(kept->body.pface(edge)), facetOf(kept->body.nface(edge)))) {
                edges.push_back(edgeLine(kept->body, edge));
            }
        }
        if (edges.size() <= mostDrawn) {
            addTracing(Tracery(edges), hairlineColor, false);
        }
        return sizeOf(edges);
    }

    void addSeams(bool withLoops) {
        addCoincidentRegions();
        std::vector<Line> coincident = seams_.coincidentEdges;
        for (const Vec3& point : seams_.coincidentPoints) {
            coincident.push_back({point, point});
        }
        std::vector<Line> dots;
        dots.reserve(seams_.piercings.size());
        for (const Piercing& piercing : seams_.piercings) {
            dots.push_back({piercing.position, piercing.position});
        }
        if (withLoops) {
            addTracing(Tracery(seams_.loopEdges), seamColor);
        }
        addTracing(Tracery(coincident, {}, usualSpacing(seams_.coincidentEdges)), coincidenceColor);
        addTracing(Tracery(dots, {}, 2 * usualSpacing(seams_.loopEdges)), seamColor);
        exhibit_.showsPiercings = true;
        addKey(Key::Symbol::Dot, seamColor, "Piercing vertices", dots.size());
        if (withLoops) {
            addKey(Key::Symbol::Stroke, seamColor, seams_.loopCount == 1 ? "Surface loop" : "Surface loops",
                   seams_.loopCount);
        }
        if (!coincident.empty()) {
            addKey(Key::Symbol::Dot, coincidenceColor, "Coincident places", seams_.coincidentPoints.size());
        }
    }

    /// A combination may drop them or bury them, so they shine through.
    void addCoincidentRegions() {
        for (const FacetClass kind : {FacetClass::OnSame, FacetClass::OnOpposite}) {
            const Facet sample{.tag = kind == FacetClass::OnSame ? Tag::OnSame : Tag::OnOpposite};
            const bool isShown = viewing_.step == Step::Facets && countIn(viewing_.shown, sample) != 0;
            const auto ofA = study_.countOf(kind) == 0 || isShown ? nullptr : study_.facets(A, context_);
            if (!ofA) {
                continue;
            }
            std::vector<Triangle> triangles;
            for (const FaceId face : ofA->body.faces()) {
                if (study_.inspection().facets[ofA->facetOfFace[face.index]].tag == sample.tag) {
                    addFaceTriangles(ofA->body, face, triangles);
                }
            }
            addTracing(Tracery({}, triangles), colorOf(kind));
            if (viewing_.step != Step::Facets) {
                addKey(Key::Symbol::Swatch, colorOf(kind), nameOf(kind), study_.countOf(kind));
            }
        }
    }

    void showResult() {
        const Body& result = study_.body(viewing_.shown);
        const bool convex = viewing_.step == Step::Convex;
        addPiece(viewing_.shown, convex ? Finish::Convex : Finish::Plain, Look::Solid);
        const Body& body = exhibit_.pieces.empty() ? result : exhibit_.pieces.front().item.mesh->body;
        addKey(Key::Symbol::Swatch, neutralColor, fmt::format("Faces of {}", nameOf(viewing_.shown)), body.faceCount());
        if (!convex) {
            exhibit_.caption = "The kept facets are joined into a solid, and coplanar ones merge.";
            return;
        }
        std::vector<Line> added;
        for (const EdgeId edge : body.edges()) {
            if (!result.contains(edge)) {
                added.push_back(edgeLine(body, edge));
            }
        }
        addTracing(Tracery(added), hairlineColor, false);
        addKey(Key::Symbol::Hairline, hairlineColor, "New edges", added.size());
        exhibit_.caption = "Baumgart's MKCNVX, or make convex, splits the faces that are concave or have holes.";
    }

    const Study& study_;
    const Viewing& viewing_;
    const Context& context_;
    const Seams& seams_;
    Exhibit exhibit_;
};

}  // namespace

Exhibit exhibitOf(const Study& study, const Viewing& viewing, const Context& context) {
    return study.isPair() ? Curator(study, viewing, context).arrange() : Exhibit{};
}

Exhibit exhibitOfComparison(const MendedBody& rival, const std::string& name, const Body& reference,
                            const std::string& referenceName, const Context& context) {
    const Comparison found = compare(rival.body, reference, context);
    const bool same = found.extra.empty() && found.missing.empty();
    Exhibit exhibit{.tracings = {footingFor(boundsOf(reference))}, .title = "Comparison"};
    exhibit.caption = same ? fmt::format("{} is the same solid as {}.", name, referenceName)
                           : fmt::format("What {} adds to {}, and what it lacks.", name, referenceName);
    for (const Index k : indicesOf(rival.repairs)) {
        exhibit.caption += (k == 0 ? " It had to be mended first. " : " ") + rival.repairs[k].sentence;
    }
    for (const auto& [label, piece, color] : {std::tuple{"Extra", &found.extra, colorOf(FacetClass::BInside)},
                                              {"Missing", &found.missing, colorOf(FacetClass::AInside)},
                                              {"In common", &found.common, neutralColor}}) {
        exhibit.keys.push_back({Key::Symbol::Swatch, color, label, measuresOf(*piece).volume, true});
        if (!piece->empty()) {
            exhibit.pieces.push_back(
                {{.mesh = std::make_shared<const DrawMesh>(drawMeshOf(painted(*piece, {}), context)),
                  .color = color,
                  .look = piece == &found.common && !same ? Look::Veil : Look::Solid}});
        }
    }
    return exhibit;
}

std::shared_ptr<const Tracery> originsOf(const Facet& facet, const Inspection& inspection) {
    std::vector<Line> outline;
    std::vector<Triangle> triangles;
    for (const auto& [operand, face] : {std::pair{facet.operand, facet.face}, {1, facet.otherFace}}) {
        if (face.valid()) {
            const Body& body = inspection.operands.at(operand);
            addFaceTriangles(body, face, triangles);
            for (const EdgeId edge : body.edges(face)) {
                outline.push_back(edgeLine(body, edge));
            }
        }
    }
    return std::make_shared<const Tracery>(outline, triangles);
}

std::shared_ptr<const Tracery> marksOf(const Health& health) {
    std::vector<Line> lines;
    for (const Blemish& blemish : health.blemishes) {
        lines.insert(lines.end(), blemish.lines.begin(), blemish.lines.end());
        if (blemish.kind == BlemishKind::TinyEdge) {
            lines.push_back({blemish.lines.front().from, blemish.lines.front().from});
        }
    }
    constexpr std::size_t fewBlemishes = 12;
    Tracery marks(lines);
    marks.room = health.blemishes.size() > fewBlemishes ? 0.06 : 0;
    return std::make_shared<const Tracery>(std::move(marks));
}

}  // namespace pinion::inspector
