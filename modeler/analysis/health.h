#pragma once

#include <optional>
#include <string>
#include <vector>

#include "modeler/analysis/measures.h"
#include "modeler/analysis/nearest.h"
#include "modeler/boolean/terms/inspection.h"
#include "modeler/core/context.h"

/// A thorough examination of a body, which takes nothing on trust: not even that it is checked.
namespace pinion {

enum class CheckState : std::uint8_t { Skipped, Passed, Failed };

/// It is skipped if an earlier one has failed that it relies on.
struct HealthCheck {
    CheckState verdict = CheckState::Skipped;
    std::string fault{};  ///< A sentence, if it failed.
    Box where{};          ///< Empty unless it failed in one place.
};

enum class BlemishKind : std::uint8_t { Contact, Sliver, TinyEdge };

/// Something that a solid may have, but that troubles printers, meshers and other modelers.
struct Blemish {
    BlemishKind kind = BlemishKind::Contact;
    double size = 0;            ///< A contact's extent, a sliver's mean width or an edge's length.
    std::vector<Line> lines{};  ///< One without length is a point.

    Box bounds() const;
};

struct Health {
    HealthCheck closed{};
    HealthCheck oriented{};
    HealthCheck planar{};
    HealthCheck uncrossed{};
    HealthCheck euler{};
    /// Contacts, the longest first; then slivers and tiny edges, the finest first.
    std::vector<Blemish> blemishes{};
};

/// Slivers and tiny edges are finer than this part of the diagonal of the body's bounds.
inline constexpr double blemishShare = 1e-4;

Health healthOf(const Body& body, const Context& context = {});

/// That A + B = A ∪ B + A ∩ B, and likewise for the other three, to within the tolerance times the area.
HealthCheck checkVolumes(const Body& a, const Body& b, const Combinations& results);

/// How a body differs from a reference.
struct Comparison {
    Body extra{};
    Body missing{};
    Body common{};
};

Comparison compare(const Body& body, const Body& reference, const Context& context = {});

}  // namespace pinion
