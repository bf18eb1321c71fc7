#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "modeler/geometry/mesh.h"
#include "modeler/topology/body.h"

/// What the readers and writers of all formats share.
namespace pinion {

inline constexpr std::uint64_t largestMeshFile = std::uint64_t{2} << 30U;

/// How much a mesh holds.
struct MeshSize {
    std::uint64_t points = 0;
    std::uint64_t faces = 0;
    std::uint64_t corners = 0;

    static MeshSize of(const Mesh& mesh) { return {mesh.points.size(), mesh.faces.size(), mesh.faces.items().size()}; }
    MeshSize operator+(const MeshSize& other) const {
        return {points + other.points, faces + other.faces, corners + other.corners};
    }
    /// Throws Error, naming the limit, if it exceeds `most`.
    void requireWithin(const MeshSize& most) const;
};

inline constexpr MeshSize largestMesh{.points = 75'000'000, .faces = 25'000'000, .corners = 100'000'000};

/// It has the faces from its first to the next object's.
struct MeshObject {
    std::string name{};  ///< May be empty.
    Index firstFace = 0;
    std::optional<double> precision{};  ///< If it has one of its own. The file's is the coarsest.
};

struct MeshFile {
    Mesh mesh{};
    std::vector<MeshObject> objects{};  ///< None if the file is not divided. Otherwise the first starts at face 0.
    bool objectsAreSolids = false;      ///< Otherwise they may be patches of one surface.

    /// The faces that are added from now on belong to a new object.
    void beginObject(std::string_view name);
    /// Closes the open row of `mesh.faces`. Colours are stored only from the first that is set.
    void endFace(Color color);
    /// Call it after the last face.
    void finish();
};

/// One object to write.
struct NamedBody {
    std::string name{};
    Body body{};
    Color color{};  ///< Of the faces that have none of their own.
};

enum class Encoding : std::uint8_t { Binary, Text, BigEndian };

/// Written for a face with no colour where a format wants one for all or none.
inline constexpr Color plainColor{200, 200, 200, 255};

/// Gives `color` to the faces that have none.
void fillColors(Mesh& mesh, Color color);

/// The colours of a file's points, which become those of its faces.
class VertexColors {
public:
    void set(Index point, const Vec3& rgb);
    /// A face with no colour gets the mean of its corners, if they all have one. If no component in the file exceeds
    /// 1, they are fractions.
    void applyTo(Mesh& mesh) const;

private:
    std::vector<glm::vec3> colors_;
    double largest_ = 0;
};

/// One short line of valid UTF-8, which is safe in any format. Text that is not UTF-8 is taken for Latin-1.
std::string cleanName(std::string_view name);

}  // namespace pinion
