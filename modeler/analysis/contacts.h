#pragma once

#include <span>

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

/// In a body without contacts, a face near `box` that has material in front of it, or none behind. Rays decide.
FaceId findMisplacedFace(const Body& body, const Box& box);

/// True if `repaired`, which `repair` made of `body`, is a solid of the same volume: the body only touched itself.
bool onlyTouched(const Body& body, const Body& repaired);

}  // namespace pinion
