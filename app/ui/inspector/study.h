#pragma once

#include "app/ui/inspector/specimen.h"
#include "modeler/analysis/health.h"
#include "modeler/core/lazy.h"
#include "render/scene/tracery.h"

namespace pinion::inspector {

/// What a facet's colour says. The first four are Franklin's tags by operand.
enum class FacetClass : std::uint8_t { AOutside, AInside, BOutside, BInside, OnSame, OnOpposite };
inline constexpr std::size_t facetClassCount = 6;

FacetClass classOf(const Facet& facet);
/// They stay apart with any colour vision.
Color colorOf(FacetClass kind);
const char* nameOf(FacetClass kind);
/// As in "A ∩ B".
const char* nameOf(Combination combination);

enum class Finish : std::uint8_t { Plain, BySource, ByTag, Convex };

/// Where the two surfaces meet.
struct Seams {
    std::vector<Piercing> piercings{};  ///< Those that owe nothing to a nudge.
    std::vector<Line> loopEdges{};
    Index loopCount = 0;
    std::vector<Vec3> coincidentPoints{};
    std::vector<Line> coincidentEdges{};
};

/// One pass over a specimen, and all that is derived from it. Whatever takes a context is made on first use, and may
/// take long. Any thread may read it.
class Study {
public:
    Study(const Specimen& specimen, const Context& context);

    bool isPair() const { return isPair_; }
    const Inspection& inspection() const { return inspection_; }
    const Seams& seams() const { return seams_; }
    const HealthCheck& volumeCheck() const { return volumeCheck_; }
    Index countOf(FacetClass kind) const { return classCounts_.at(static_cast<std::size_t>(kind)); }
    /// The outermost vertices of an operand, for placing its label.
    const std::vector<Vec3>& extremesOf(Index operand) const { return extremes_.at(operand); }

    const Body& body(Combination combination) const { return bodyOf(inspection_, combination); }
    const Counts& counts(Combination combination) const { return entryOf(combination).counts; }
    const Measures& measures(Combination combination) const { return entryOf(combination).measures; }
    const Health& health(Combination combination, const Context& context) const;
    /// Null if the facets were too tangled to join.
    std::shared_ptr<const KeptFacets> facets(Combination combination, const Context& context) const;
    std::shared_ptr<const DrawMesh> mesh(Combination combination, Finish finish, const Context& context) const;

    /// A sentence, or nothing for a combination that is not empty.
    std::string whyEmpty(Combination combination, const Specimen& specimen) const;

private:
    struct Entry {
        Counts counts{};
        Measures measures{};
        Lazy<Health> health{};
        Lazy<std::shared_ptr<const KeptFacets>> facets{};
        std::array<Lazy<std::shared_ptr<const DrawMesh>>, 4> meshes{};
    };

    const Entry& entryOf(Combination combination) const { return entries_.at(static_cast<std::size_t>(combination)); }
    Body finished(Combination combination, Finish finish, const Context& context) const;

    bool isPair_;
    Inspection inspection_;
    Seams seams_;
    HealthCheck volumeCheck_;
    std::array<Index, facetClassCount> classCounts_{};
    std::array<std::vector<Vec3>, 2> extremes_;
    std::array<Entry, everyCombination.size()> entries_;
};

}  // namespace pinion::inspector
