#pragma once

#include <vector>

#include "modeler/core/error.h"
#include "modeler/geometry/vector.h"

namespace pinion {

/// An Error that can be shown on the model.
class PlacedError : public Error {
public:
    /// The places are in the coordinates of the body that was given.
    template <class... Values>
    PlacedError(std::vector<Vec3> places, fmt::format_string<Values...> message, Values&&... values)
        : Error(message, std::forward<Values>(values)...), places_(std::move(places)) {}

    const std::vector<Vec3>& places() const { return places_; }

private:
    std::vector<Vec3> places_;
};

/// For messages, as in "(30, 20, 2.5)".
inline std::string placeInWords(const Vec3& place) {
    const auto shown = [speck = 1e-9 * largestMagnitude(place)](double x) { return std::abs(x) <= speck ? 0 : x; };
    return fmt::format("({:.4g}, {:.4g}, {:.4g})", shown(place.x), shown(place.y), shown(place.z));
}

}  // namespace pinion
