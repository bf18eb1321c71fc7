#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "modeler/formats/mesh_file.h"
#include "modeler/formats/text_reader.h"

namespace pinion {

enum class PlyType : std::uint8_t { Int8, Uint8, Int16, Uint16, Int32, Uint32, Int64, Uint64, Float, Double };

/// What a property means to a mesh.
enum class PlyRole : std::uint8_t { X, Y, Z, Red, Green, Blue, Alpha, Corners, Other };

struct PlyProperty {
    PlyRole role = PlyRole::Other;
    PlyType type = PlyType::Float;
    std::optional<PlyType> countType{};  ///< Only a list has one.
};

struct PlyElement {
    enum class Kind : std::uint8_t { Vertex, Face, Strips, Other };

    Kind kind = Kind::Other;
    std::string_view name{};
    Index count = 0;
    std::vector<PlyProperty> properties{};

    /// Null if there is none.
    const PlyProperty* find(PlyRole role) const;
};

struct PlyHeader {
    Encoding encoding = Encoding::Text;
    std::vector<PlyElement> elements;
    std::optional<double> precision;
};

/// As the line "format" spells it.
std::string_view plyNameOf(Encoding encoding);

/// Reads up to the word "end_header". Vertices are sure to have coordinates, and faces corners.
PlyHeader readPlyHeader(TextReader& reader);

}  // namespace pinion
