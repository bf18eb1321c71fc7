#pragma once

#include <span>

#include "modeler/analysis/nearest.h"
#include "modeler/core/context.h"
#include "modeler/topology/body.h"

/// Whether a surface runs into itself, in time that follows the faces in question and not the body's size.
/// The body's faces must be planar, with their planes fitted.
namespace pinion {

enum class SelfContact : std::uint8_t {
    None,
    Doubtful,  ///< Faces come within the tolerance or have collapsed. Only `repair` can tell what that encloses.
    Crossing,  ///< An edge passes clean through a face.
};

struct ContactFinding {
    SelfContact contact = SelfContact::None;
    FaceId face{};
};

/// The worst that happens between one of the sorted `faces` and any face of the body.
ContactFinding findSelfContact(const Body& body, std::span<const FaceId> faces, const Context& context);

struct SelfMeetings {
    bool isClear = true;               ///< No two faces come within the tolerance, but where they are joined.
    std::array<FaceId, 2> crossing{};  ///< Two faces that cross, if any do. The search ends there.
    std::vector<Line> lines{};         ///< As for `findCoincidences`.
};

/// Every place in the whole body.
SelfMeetings findSelfMeetings(const Body& body, const Context& context = {});

/// The stretches of edges that lie on the other body's surface. Where a vertex lies on it, or two edges meet, the line
/// has no length. The search ends after some hundred thousand.
std::vector<Line> findCoincidences(const Body& a, const Body& b, const Context& context = {});

/// For each point, the first that is within `tolerance` of it. Thousands may be equal.
std::vector<Index> firstAtSamePlace(std::span<const Vec3> points, double tolerance);

/// In a body without contacts, a face near `box` that has material in front of it, or none behind. Rays decide.
FaceId findMisplacedFace(const Body& body, const Box& box);

/// True if `repaired`, which `repair` made of `body`, is a solid of the same volume: the body only touched itself.
bool onlyTouched(const Body& body, const Body& repaired);

}  // namespace pinion
