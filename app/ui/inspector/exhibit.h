#pragma once

#include "app/ui/inspector/study.h"
#include "modeler/boolean/from_mesh.h"
#include "render/scene/scene.h"

namespace pinion::inspector {

/// The steps of BIN, in Baumgart's order.
enum class Step : std::uint8_t { Operands, Piercings, Loops, Facets, Result, Convex };

inline constexpr std::array stepNames{"Operands", "Piercing vertices", "Surface loops", "Kept facets",
                                      "Result",   "Convex faces"};

/// What the user has chosen to see of a study. The switches apply to the kept facets.
struct Viewing {
    Combination shown = Combination::A;
    Step step = Step::Facets;
    bool byTag = true;
    bool seams = true;
    bool ghosts = true;
    bool exploded = false;

    bool operator==(const Viewing&) const = default;
};

/// A row of the legend.
struct Key {
    enum class Symbol : std::uint8_t { Swatch, Dot, Stroke, Hairline };

    Symbol symbol = Symbol::Swatch;
    Color color{};
    std::string name{};
    double amount = 0;
    bool isVolume = false;
};

/// What stands in the scene in place of the specimen.
struct Exhibit {
    struct Piece {
        SceneItem item{};
        Vec3 drift{0.0};                           ///< How far a full explosion takes it.
        std::shared_ptr<const KeptFacets> kept{};  ///< They tell where each part of its surface came from.
        Combination combination = Combination::A;
    };

    std::vector<Piece> pieces{};
    std::vector<Tracing> tracings{};
    std::string title{};
    std::vector<Key> keys{};
    std::string caption{};
    bool showsPiercings = false;
    /// For each operand that is labelled, how far a full explosion takes its label.
    std::array<std::optional<Vec3>, 2> labelDrifts{};
};

Exhibit exhibitOf(const Study& study, const Viewing& viewing, const Context& context);
Exhibit exhibitOfComparison(const MendedBody& rival, const std::string& name, const Body& reference,
                            const std::string& referenceName, const Context& context);

/// The faces of the operands that a facet was cut from.
std::shared_ptr<const Tracery> originsOf(const Facet& facet, const Inspection& inspection);
std::shared_ptr<const Tracery> marksOf(const Health& health);

}  // namespace pinion::inspector
