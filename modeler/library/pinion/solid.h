#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

/// Pinion's kernel as a library. This header is the whole of its interface, and needs only C++20.
namespace pinion {

class Body;

/// How long work talks to its caller. The callbacks run on the calling thread, and may be empty.
struct Monitor {
    std::stop_token stop{};  ///< Work that is asked to stop throws.
    std::function<void(std::string_view stage, double fraction)> onProgress{};
    /// Hears of each kind of thing that had to be mended, and of a result that could not be made tidy.
    std::function<void(const std::string& sentence)> onWarning{};
};

/// A closed polyhedron, which may be empty or in many pieces. It never changes: copies share their storage, and any
/// number of threads may use one. Bad input throws a `std::runtime_error` whose message names the cause.
class [[gnu::visibility("default")]] Solid {
public:
    using Point = std::array<double, 3>;
    using Outline = std::vector<std::array<double, 2>>;

    struct Mesh {
        std::vector<Point> points{};
        std::vector<std::array<std::uint32_t, 3>> triangles{};  ///< Anticlockwise, seen from outside.
        /// The length below which the points mean nothing. For single precision, a millionth of the largest coordinate.
        double precision = 0;
    };

    /// Coplanar triangles count as one face, so a box has 8 vertices, 12 edges and 6 faces.
    struct Info {
        std::size_t vertices = 0;
        std::size_t edges = 0;
        std::size_t faces = 0;
        std::size_t rings = 0;    ///< Holes in faces.
        std::size_t shells = 0;   ///< Connected surfaces, cavities included.
        std::size_t handles = 0;  ///< Holes through the solid.
        double volume = 0;
        double area = 0;
        Point centroid{};
        Point min{};  ///< Both corners of the bounds are zero for an empty solid.
        Point max{};
    };

    struct Halves;

    /// An empty solid.
    Solid() = default;

    /// From the origin to `corner`.
    static Solid box(const Point& corner);
    /// Standing on z = 0.
    static Solid cylinder(double radius, double height, int sides = 32);
    /// Around the origin.
    static Solid sphere(double radius, int sides = 32);
    /// Standing on z = 0. The holes lie inside the outline, and apart.
    static Solid prism(const Outline& outline, double height, const std::vector<Outline>& holes = {});

    /// Any triangles at all: seams, openings, flipped faces and overlaps are mended.
    static Solid fromMesh(const Mesh& mesh, const Monitor& monitor = {});
    /// A closed, oriented manifold by its indices.
    Mesh toMesh() const;

    /// An STL, 3MF, OBJ, PLY or OFF file, mended likewise.
    static Solid load(const std::filesystem::path& path, const Monitor& monitor = {});
    /// The extension chooses the format. A failure leaves any old file as it was.
    void save(const std::filesystem::path& path, const Monitor& monitor = {}) const;

    [[nodiscard]] Solid translate(const Point& offset) const;
    /// Anticlockwise about an axis through the origin. Multiples of 90 degrees are exact.
    [[nodiscard]] Solid rotate(const Point& axis, double degrees) const;
    [[nodiscard]] Solid scale(const Point& factors) const;
    /// By a 3 x 4 matrix, row by row, which may mirror.
    [[nodiscard]] Solid transform(const std::array<double, 12>& rows) const;

    // Each takes one solid or more, and one call with many is much quicker than many calls with two.

    static Solid unionOf(const std::vector<Solid>& solids, const Monitor& monitor = {});
    static Solid intersectionOf(const std::vector<Solid>& solids, const Monitor& monitor = {});
    /// The first less all the others.
    static Solid differenceOf(const std::vector<Solid>& solids, const Monitor& monitor = {});
    /// What lies in an odd number of them.
    static Solid xorOf(const std::vector<Solid>& solids, const Monitor& monitor = {});

    Solid operator+(const Solid& other) const { return unionOf({*this, other}); }
    Solid operator&(const Solid& other) const { return intersectionOf({*this, other}); }
    Solid operator-(const Solid& other) const { return differenceOf({*this, other}); }

    /// By the plane `normal` · p = `offset`. The normal need not be of unit length.
    [[nodiscard]] Halves cut(const Point& normal, double offset, const Monitor& monitor = {}) const;

    bool empty() const;
    Info info() const;

private:
    friend class SolidAccess;

    std::shared_ptr<const Body> body_;
};

struct Solid::Halves {
    Solid above;  ///< Where the normal points.
    Solid below;
};

}  // namespace pinion
