#include "modeler/formats/stl.h"

#include <array>
#include <bit>
#include <cstring>

#include "modeler/formats/text_reader.h"
#include "modeler/surface/to_mesh.h"

namespace pinion {
namespace {

static_assert(std::endian::native == std::endian::little, "Binary STL is copied to and from memory as it is.");

using StlTriangle = std::array<glm::vec3, 3>;

constexpr std::size_t stlTitleSize = 80;
constexpr std::size_t stlHeaderSize = stlTitleSize + sizeof(std::uint32_t);
constexpr std::size_t stlFacetSize = sizeof(glm::vec3) + sizeof(StlTriangle) + sizeof(std::uint16_t);
static_assert(stlFacetSize == 50);

template <class T>
T readBytes(std::string_view bytes, std::size_t at) {
    T value{};
    std::memcpy(&value, &bytes[at], sizeof value);
    return value;
}

template <class T>
void appendBytes(std::string& bytes, const T& value) {
    const auto raw = std::bit_cast<std::array<char, sizeof value>>(value);
    bytes.append(raw.data(), raw.size());
}

/// Many binary files start with "solid" too, so that word proves nothing.
bool isBinaryStl(std::string_view bytes) {
    const bool sizeFits =
        bytes.size() >= stlHeaderSize &&
        bytes.size() == stlHeaderSize + (stlFacetSize * readBytes<std::uint32_t>(bytes, stlTitleSize));
    return sizeFits || !TextReader::isText(bytes);
}

std::size_t binaryFacetCount(std::string_view bytes) {
    if (bytes.size() < stlHeaderSize) {
        throw Error("The file is too short for a binary STL: it has {} bytes.", bytes.size());
    }
    const std::size_t announced = readBytes<std::uint32_t>(bytes, stlTitleSize);
    const std::size_t present = (bytes.size() - stlHeaderSize) / stlFacetSize;
    if (announced == 0) {
        return present;  // Programs that write to a stream cannot go back to fill in the count.
    }
    const std::size_t end = stlHeaderSize + (stlFacetSize * announced);
    const bool isPadded = announced < present && bytes.find_first_not_of('\0', end) == std::string_view::npos;
    if (announced != present && !isPadded) {
        throw Error("The file announces {} facets, but holds {}.", announced, present);
    }
    return announced;
}

void addStlCorner(Mesh& mesh, const Vec3& point) {
    mesh.faces.push(sizeOf(mesh.points));
    mesh.points.push_back(point);
}

Mesh readBinaryStl(std::string_view bytes) {
    const std::size_t count = binaryFacetCount(bytes);
    Mesh mesh;
    mesh.points.reserve(3 * count);
    mesh.faces.reserve(count, 3 * count);
    PrecisionGauge gauge(PrecisionGauge::Numbers::Floats);
    for (std::size_t facet = 0; facet < count; ++facet) {
        const std::size_t afterNormal = stlHeaderSize + (stlFacetSize * facet) + sizeof(glm::vec3);
        for (const glm::vec3& point : readBytes<StlTriangle>(bytes, afterNormal)) {
            if (!isWithinLimit(point)) {
                throw Error("Facet {} has a coordinate that is not a number within {}.", facet + 1, coordinateLimit);
            }
            addStlCorner(mesh, point);
            gauge.add(point.x);
            gauge.add(point.y);
            gauge.add(point.z);
        }
        mesh.faces.endRow();
    }
    mesh.precision = gauge.precision();
    return mesh;
}

/// The first word of the next line. Some programs write "end loop" for "endloop", so "end" takes the next word too.
std::string nextStlKeyword(TextReader& reader) {
    if (!reader.nextLine()) {
        reader.fail("The file ends before \"endsolid\".");
    }
    std::string keyword(reader.word());
    if (matchesKeyword(keyword, "end")) {
        keyword += reader.word();
    }
    return keyword;
}

void expectStlLine(TextReader& reader, std::string_view keyword) {
    if (const std::string found = nextStlKeyword(reader); !matchesKeyword(found, keyword)) {
        reader.failExpecting(fmt::format("\"{}\"", keyword), found);
    }
}

/// The normal is never read, because files so often have it wrong. The order of the vertices says the same.
void readTextFacet(TextReader& reader, PrecisionGauge& gauge, Mesh& mesh) {
    expectStlLine(reader, "outer");
    for (int corners = 0;; ++corners) {
        const std::string keyword = nextStlKeyword(reader);
        if (corners >= 3 && matchesKeyword(keyword, "endloop")) {
            break;
        }
        if (!matchesKeyword(keyword, "vertex")) {
            reader.failExpecting(corners < 3 ? "\"vertex\"" : "\"endloop\"", keyword);
        }
        addStlCorner(mesh, reader.point(gauge));
    }
    mesh.faces.endRow();
    expectStlLine(reader, "endfacet");
}

Mesh readTextStl(std::string_view bytes) {
    TextReader reader(bytes);
    PrecisionGauge gauge(PrecisionGauge::Numbers::Floats);
    Mesh mesh;
    if (!reader.nextLine()) {
        reader.fail("The file ends before \"solid\".");
    }
    do {
        if (const std::string_view word = reader.word(); !matchesKeyword(word.substr(0, 5), "solid")) {
            reader.failExpecting("\"solid\"", word);
        }
        for (std::string keyword = nextStlKeyword(reader); !matchesKeyword(keyword.substr(0, 8), "endsolid");
             keyword = nextStlKeyword(reader)) {
            if (matchesKeyword(keyword, "facet")) {
                readTextFacet(reader, gauge, mesh);
            } else if (!matchesKeyword(keyword, "color")) {
                reader.failExpecting(R"("facet" or "endsolid")", keyword);
            }
        }
    } while (reader.nextLine());
    mesh.precision = gauge.precision();
    return mesh;
}

/// Starts at the widest corner: readers check the normal at the first, and there a sliver's is least noisy.
StlTriangle roundedTriangle(const Mesh& mesh, Index face) {
    StlTriangle triangle{};
    std::array<double, 3> oppositeSides{};
    const std::span<const Index> corners = mesh.faces[face];
    for (std::size_t i = 0; i < 3; ++i) {
        triangle[i] = glm::vec3(mesh.points[corners[i]]) + 0.0F;  // Readers that match bytes would part -0 from 0.
        oppositeSides[i] = glm::distance(mesh.points[corners[(i + 1) % 3]], mesh.points[corners[(i + 2) % 3]]);
    }
    std::ranges::rotate(triangle, triangle.begin() + (std::ranges::max_element(oppositeSides) - oppositeSides.begin()));
    return triangle;
}

}  // namespace

Mesh readStl(std::string_view bytes) {
    return isBinaryStl(bytes) ? readBinaryStl(bytes) : readTextStl(bytes);
}

std::string writeStl(const Body& body) {
    const Mesh mesh = toMesh(body, MeshFaces::Triangles);
    std::string bytes = "Binary STL from Pinion";
    bytes.reserve(stlHeaderSize + (stlFacetSize * mesh.faces.size()));
    bytes.resize(stlHeaderSize, '\0');
    std::uint32_t count = 0;
    for (const Index face : indicesOf(mesh.faces)) {
        const StlTriangle triangle = roundedTriangle(mesh, face);
        const auto& [a, b, c] = triangle;
        if (a == b || b == c || c == a) {
            continue;  // Rounding collapsed an edge. The two other neighbours now meet, so no gap is left.
        }
        appendBytes(bytes, glm::vec3(unit(glm::cross(Vec3(b - a), Vec3(c - a)))));
        appendBytes(bytes, triangle);
        appendBytes(bytes, std::uint16_t{0});
        ++count;
    }
    std::memcpy(&bytes[stlTitleSize], &count, sizeof count);
    return bytes;
}

}  // namespace pinion
