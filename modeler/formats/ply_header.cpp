#include "modeler/formats/ply_header.h"

#include <algorithm>
#include <array>

namespace pinion {
namespace {

template <class Meaning>
struct PlyWord {
    std::string_view spelling;
    Meaning meaning;
};

template <class Meaning>
std::optional<Meaning> plyMeaningOf(std::string_view word, std::initializer_list<PlyWord<Meaning>> known) {
    const auto found = std::ranges::find_if(known, [&](const auto& one) { return matchesKeyword(word, one.spelling); });
    return found == known.end() ? std::nullopt : std::optional(found->meaning);
}

PlyType readPlyType(TextReader& reader) {
    using enum PlyType;
    const std::string_view word = reader.word();
    const std::optional<PlyType> type = plyMeaningOf<PlyType>(word, {{"char", Int8},
                                                                     {"int8", Int8},
                                                                     {"uchar", Uint8},
                                                                     {"uint8", Uint8},
                                                                     {"short", Int16},
                                                                     {"int16", Int16},
                                                                     {"ushort", Uint16},
                                                                     {"uint16", Uint16},
                                                                     {"int", Int32},
                                                                     {"int32", Int32},
                                                                     {"uint", Uint32},
                                                                     {"uint32", Uint32},
                                                                     {"int64", Int64},
                                                                     {"uint64", Uint64},
                                                                     {"float", Float},
                                                                     {"float32", Float},
                                                                     {"double", Double},
                                                                     {"float64", Double}});
    if (!type) {
        reader.failExpecting(R"(a type such as "float" or "uchar")", word);
    }
    return *type;
}

PlyRole plyRoleOf(std::string_view name, bool isList, PlyElement::Kind kind) {
    using enum PlyRole;
    if (kind == PlyElement::Kind::Other) {
        return Other;
    }
    if (isList) {
        const bool namesCorners = matchesKeyword(name, "vertex_indices") || matchesKeyword(name, "vertex_index");
        return namesCorners && kind != PlyElement::Kind::Vertex ? Corners : Other;
    }
    const PlyRole role = plyMeaningOf<PlyRole>(name, {{"x", X},
                                                      {"y", Y},
                                                      {"z", Z},
                                                      {"red", Red},
                                                      {"green", Green},
                                                      {"blue", Blue},
                                                      {"alpha", Alpha},
                                                      {"diffuse_red", Red},
                                                      {"diffuse_green", Green},
                                                      {"diffuse_blue", Blue}})
                             .value_or(Other);
    return role <= Z && kind != PlyElement::Kind::Vertex ? Other : role;
}

void readPlyProperty(TextReader& reader, PlyElement& element) {
    PlyProperty property;
    if (const std::string_view word = reader.word(); matchesKeyword(word, "list")) {
        property.countType = readPlyType(reader);
    } else {
        reader.putBack(word);
    }
    property.type = readPlyType(reader);
    const std::string_view name = reader.word();
    property.role = plyRoleOf(name, property.countType.has_value(), element.kind);
    if (property.role != PlyRole::Other && element.find(property.role) != nullptr) {
        if (property.role <= PlyRole::Z || property.role == PlyRole::Corners) {
            reader.fail(fmt::format("The property {} comes twice.", quotedWord(name)));
        }
        property.role = PlyRole::Other;
    }
    element.properties.push_back(property);
}

void readPlyElement(TextReader& reader, PlyHeader& header) {
    using enum PlyElement::Kind;
    PlyElement element{.name = reader.word()};
    element.count = reader.index("the number of elements");
    element.kind =
        plyMeaningOf<PlyElement::Kind>(element.name, {{"vertex", Vertex}, {"face", Face}, {"tristrips", Strips}})
            .value_or(Other);
    if (element.kind == Vertex && std::ranges::count(header.elements, Vertex, &PlyElement::kind) > 0) {
        reader.fail("The vertices are declared twice.");
    }
    header.elements.push_back(element);
}

Encoding readPlyEncoding(TextReader& reader) {
    const std::string_view word = reader.word();
    for (const Encoding encoding : {Encoding::Text, Encoding::Binary, Encoding::BigEndian}) {
        if (matchesKeyword(word, plyNameOf(encoding))) {
            return encoding;
        }
    }
    reader.failExpecting("ascii, binary_little_endian or binary_big_endian", word);
}

void requirePlyMesh(const TextReader& reader, const PlyElement& element) {
    const auto has = [&](PlyRole role) { return element.count == 0 || element.find(role) != nullptr; };
    if (element.kind == PlyElement::Kind::Vertex) {
        if (!has(PlyRole::X) || !has(PlyRole::Y) || !has(PlyRole::Z)) {
            reader.failAt(element.name, "The vertices need the properties x, y and z.");
        }
    } else if (element.kind != PlyElement::Kind::Other && !has(PlyRole::Corners)) {
        reader.failAt(element.name, "The faces need the list vertex_indices.");
    }
}

}  // namespace

const PlyProperty* PlyElement::find(PlyRole role) const {
    const auto found = std::ranges::find(properties, role, &PlyProperty::role);
    return found == properties.end() ? nullptr : &*found;
}

std::string_view plyNameOf(Encoding encoding) {
    if (encoding == Encoding::Text) {
        return "ascii";
    }
    return encoding == Encoding::Binary ? "binary_little_endian" : "binary_big_endian";
}

PlyHeader readPlyHeader(TextReader& reader) {
    constexpr int mostDeclarations = 10'000;
    const auto nextKeyword = [&] {
        if (!reader.nextLine()) {
            reader.fail(R"(The file ends before "end_header".)");
        }
        return reader.word();
    };
    if (const std::string_view word = nextKeyword(); !matchesKeyword(word, "ply")) {
        reader.failExpecting(R"("ply")", word);
    }
    PlyHeader header;
    bool hasFormat = false;
    int declarations = 0;
    for (std::string_view keyword = nextKeyword(); !matchesKeyword(keyword, "end_header"); keyword = nextKeyword()) {
        const auto is = [word = keyword](std::string_view known) { return matchesKeyword(word, known); };
        if (is("comment") || is("obj_info")) {
            header.precision = header.precision ? header.precision : precisionInComment(reader.restOfLine());
        } else if (++declarations > mostDeclarations) {
            reader.fail(fmt::format("The header has more than the limit of {} declarations.", mostDeclarations));
        } else if (is("format")) {
            header.encoding = readPlyEncoding(reader);
            hasFormat = true;
        } else if (is("element")) {
            readPlyElement(reader, header);
        } else if (is("property") && !header.elements.empty()) {
            readPlyProperty(reader, header.elements.back());
        } else if (!header.elements.empty()) {  // Before any, some programs leave a remark without "comment".
            reader.failExpecting(R"("element", "property" or "end_header")", keyword);
        }
    }
    if (!hasFormat) {
        reader.fail(R"(The header has no line "format".)");
    }
    std::ranges::for_each(header.elements, [&](const PlyElement& element) { requirePlyMesh(reader, element); });
    return header;
}

}  // namespace pinion
