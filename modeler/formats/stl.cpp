#include "modeler/formats/stl.h"

#include <array>
#include <bit>
#include <cstring>

#include <fmt/format.h>

#include "modeler/core/parallel.h"
#include "modeler/formats/recognize.h"
#include "modeler/formats/single_precision.h"
#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

static_assert(std::endian::native == std::endian::little, "Binary STL is copied to and from memory as it is.");

using StlTriangle = std::array<glm::vec3, 3>;

struct StlFacet {
    glm::vec3 normal;
    StlTriangle corners;
};

constexpr std::size_t stlTitleSize = 80;
constexpr std::size_t stlHeaderSize = stlTitleSize + sizeof(std::uint32_t);
constexpr std::size_t stlFacetSize = sizeof(StlFacet) + sizeof(std::uint16_t);
static_assert(stlFacetSize == 50);

template <class T>
T readBytes(std::string_view bytes, std::size_t at) {
    T value{};
    std::memcpy(&value, &bytes[at], sizeof value);
    return value;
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

Mesh readBinaryStl(std::string_view bytes) {
    constexpr Index grain = 1U << 16U;
    const std::size_t count = binaryFacetCount(bytes);
    MeshSize{.faces = count}.requireWithin(largestMesh);
    Mesh mesh;
    mesh.points.resize(3 * count);
    std::vector<PrecisionGauge> gauges((count / grain) + 1);
    const auto pointsOf = [&](std::size_t facet) { return std::span(mesh.points).subspan(3 * facet, 3); };
    const std::vector<Index> faulty =
        gather<Index>(count, grain, [&](Index first, Index end, std::vector<Index>& found) {
            PrecisionGauge gauge;
            for (Index facet = first; facet < end && found.empty(); ++facet) {
                const std::size_t afterNormal = stlHeaderSize + (stlFacetSize * facet) + sizeof(glm::vec3);
                std::ranges::copy(readBytes<StlTriangle>(bytes, afterNormal), pointsOf(facet).begin());
                for (const Vec3& point : pointsOf(facet)) {
                    if (!isWithinLimit(point)) {
                        found.push_back(facet);
                    }
                    gauge.add(point.x);
                    gauge.add(point.y);
                    gauge.add(point.z);
                }
            }
            gauges[first / grain] = gauge;
        });
    if (!faulty.empty()) {
        throw Error("Facet {} has a coordinate that is not a number within {}.", faulty.front() + 1, coordinateLimit);
    }
    PrecisionGauge all(PrecisionGauge::Numbers::Floats);
    std::ranges::for_each(gauges, [&](const PrecisionGauge& gauge) { all.add(gauge); });
    mesh.precision = all.precision();
    mesh.faces.reserve(count, 3 * count);
    for (Index corner = 0; corner < 3 * count; corner += 3) {
        mesh.faces.push(corner);
        mesh.faces.push(corner + 1);
        mesh.faces.push(corner + 2);
        mesh.faces.endRow();
    }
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
void readTextFacet(TextReader& reader, PrecisionGauge& gauge, MeshFile& file) {
    expectStlLine(reader, "outer");
    for (int corners = 0;; ++corners) {
        const std::string keyword = nextStlKeyword(reader);
        if (corners >= 3 && matchesKeyword(keyword, "endloop")) {
            break;
        }
        if (!matchesKeyword(keyword, "vertex")) {
            reader.failExpecting(corners < 3 ? "\"vertex\"" : "\"endloop\"", keyword);
        }
        file.mesh.faces.push(sizeOf(file.mesh.points));
        file.mesh.points.push_back(reader.point(gauge));
    }
    file.endFace({});
    expectStlLine(reader, "endfacet");
}

MeshFile readTextStl(std::string_view bytes, const Context& context) {
    TextReader reader(bytes, context);
    PrecisionGauge gauge(PrecisionGauge::Numbers::Floats);
    MeshFile file;
    if (!reader.nextLine()) {
        reader.fail("The file ends before \"solid\".");
    }
    do {
        if (const std::string_view word = reader.word(); !matchesKeyword(word.substr(0, 5), "solid")) {
            reader.failExpecting("\"solid\"", word);
        }
        file.beginObject(reader.restOfLine());
        for (std::string keyword = nextStlKeyword(reader); !matchesKeyword(keyword.substr(0, 8), "endsolid");
             keyword = nextStlKeyword(reader)) {
            if (matchesKeyword(keyword, "facet")) {
                readTextFacet(reader, gauge, file);
            } else if (!matchesKeyword(keyword, "color")) {
                reader.failExpecting(R"("facet" or "endsolid")", keyword);
            }
        }
    } while (reader.nextLine());
    reader.requireClearCommas();
    file.finish();
    if (file.objects.size() == 1) {
        file.objects.clear();  // A lone solid is more often named after a program than after itself.
    }
    file.mesh.precision = gauge.precision();
    return file;
}

/// Starts at the widest corner: readers check the normal at the first, and there a sliver's is least noisy.
StlFacet roundedFacet(const Mesh& mesh, Index face) {
    StlTriangle triangle{};
    std::array<double, 3> oppositeSides{};
    const std::span<const Index> corners = mesh.faces[face];
    std::ranges::transform(corners, triangle.begin(), [&](Index point) { return toSingle(mesh.points[point]); });
    for (std::size_t i = 0; i < 3; ++i) {
        oppositeSides[i] = squaredLength(Vec3(triangle[(i + 1) % 3]) - Vec3(triangle[(i + 2) % 3]));
    }
    std::ranges::rotate(triangle, triangle.begin() + (std::ranges::max_element(oppositeSides) - oppositeSides.begin()));
    const auto& [a, b, c] = triangle;
    return {glm::vec3(unit(glm::cross(Vec3(b - a), Vec3(c - a)))), triangle};
}

std::string binaryStlOf(const Mesh& mesh) {
    constexpr Index grain = 1U << 15U;
    std::string bytes = "Binary STL from Pinion";
    bytes.resize(stlHeaderSize + (stlFacetSize * mesh.faces.size()), '\0');
    const std::uint32_t count = mesh.faces.size();
    std::memcpy(&bytes[stlTitleSize], &count, sizeof count);
    forEachIndex(count, grain, [&](Index face) {
        const StlFacet facet = roundedFacet(mesh, face);
        std::memcpy(&bytes[stlHeaderSize + (stlFacetSize * face)], &facet, sizeof facet);
    });
    return bytes;
}

/// Nine digits tell all floats apart.
std::string textStlOf(const Mesh& mesh, const std::string& name, const Context& context) {
    std::string text = fmt::format("solid {}\n", name);
    const auto append = [&](std::string_view keyword, const glm::vec3& v) {
        fmt::format_to(std::back_inserter(text), "{} {:.8e} {:.8e} {:.8e}\n", keyword, v.x, v.y, v.z);
    };
    for (const Index face : indicesOf(mesh.faces)) {
        context.progress("Saving", face, mesh.faces.size());
        const StlFacet facet = roundedFacet(mesh, face);
        append("facet normal", facet.normal);
        text += " outer loop\n";
        for (const glm::vec3& corner : facet.corners) {
            append("  vertex", corner);
        }
        text += " endloop\nendfacet\n";
    }
    text += fmt::format("endsolid {}\n", name);
    return text;
}

bool hasSizeOfBinaryStl(std::string_view bytes) {
    return bytes.size() >= stlHeaderSize &&
           bytes.size() == stlHeaderSize + (stlFacetSize * readBytes<std::uint32_t>(bytes, stlTitleSize));
}

}  // namespace

bool isPlainlyStl(std::string_view bytes) {
    return hasSizeOfBinaryStl(bytes) || matchesKeyword(firstWordOf(bytes).substr(0, 5), "solid");
}

bool mayBeStl(std::string_view bytes) {
    return !TextReader::isText(bytes) && bytes.size() > stlHeaderSize &&
           (bytes.size() - stlHeaderSize) % stlFacetSize == 0;
}

MeshFile readStl(std::string_view bytes, const Context& context) {
    // Many binary files start with "solid" too, so that word proves nothing.
    if (hasSizeOfBinaryStl(bytes) || !TextReader::isText(bytes)) {
        return {readBinaryStl(bytes)};
    }
    return readTextStl(bytes, context);
}

std::string writeStl(const Body& body, Encoding encoding, std::string_view name, const Context& context) {
    const Mesh mesh = trianglesForSlicers(body, context);
    if (const std::vector<Vec3> contacts = edgesOfContact(mesh); !contacts.empty()) {
        const Vec3 place = contacts.front() + 0.0;
        context.warn(fmt::format(
            "The solid touches itself along {} edge{}, as at ({:.6g}, {:.6g}, {:.6g}). STL cannot express that, so a "
            "slicer may offer to repair the file. 3MF can.",
            contacts.size(), contacts.size() == 1 ? "" : "s", place.x, place.y, place.z));
    }
    return encoding == Encoding::Text ? textStlOf(mesh, cleanName(name), context) : binaryStlOf(mesh);
}

}  // namespace pinion
