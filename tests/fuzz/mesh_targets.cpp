#include "tests/fuzz/mesh_targets.h"

#include <algorithm>
#include <array>
#include <tuple>

#include "modeler/formats/obj.h"
#include "modeler/formats/objects.h"
#include "modeler/formats/off.h"
#include "modeler/formats/ply.h"
#include "modeler/formats/recognize.h"
#include "modeler/formats/stl.h"
#include "modeler/formats/three_mf.h"
#include "modeler/formats/zip.h"
#include "tests/fuzz/targets.h"
#include "tests/support/format_samples.h"

namespace pinion::test {
namespace {

/// What mending takes on trust.
void requireWellFormed(MeshFile file) {
    const Mesh& mesh = file.mesh;
    const auto isPoint = [&](Index point) { return point < mesh.points.size(); };
    const auto isPolygon = [&](Index face) { return mesh.faces[face].size() >= 3; };
    requireOfParser(std::ranges::all_of(mesh.faces.items(), isPoint), "A face has a point that does not exist.");
    requireOfParser(std::ranges::all_of(indicesOf(mesh.faces), isPolygon), "A face has too few corners.");
    requireOfParser(std::ranges::all_of(mesh.points, isWithinLimit), "A point lies beyond the limit.");
    requireOfParser(mesh.colors.empty() || mesh.colors.size() == mesh.faces.size(),
                    "The colours do not fit the faces.");
    requireOfParser(std::isfinite(mesh.precision) && mesh.precision >= 0, "The precision is not a length.");
    for (const Index k : indicesOf(file.objects)) {
        const auto& [name, first, precision] = file.objects[k];
        requireOfParser(first < mesh.faces.size() && (k == 0 ? first == 0 : first > file.objects[k - 1].firstFace),
                        "The objects do not divide the faces.");
        requireOfParser(cleanName(name) == name, "A name is not clean.");
    }
    meshesOfObjects(std::move(file));
}

std::vector<std::string> filesInInput(std::string_view bytes) {
    std::vector<std::string> files;
    for (const auto file : std::views::split(bytes, '\f')) {
        files.emplace_back(file.begin(), file.end());
    }
    return files;
}

std::vector<NamedBody> namedFuzzBodies() {
    const std::vector<Body> bodies = fuzzBodies();
    return {{"Größe <1>", bodies[1], {1, 2, 3, 255}}, {"Two", bodies[2]}};
}

}  // namespace

std::vector<std::string> stlSamples() {
    std::vector<std::string> samples;
    for (const Body& body : fuzzBodies()) {
        samples.push_back(writeStl(body));
        samples.push_back(writeStl(body, Encoding::Text, "Größe"));
    }
    samples.push_back(samples[3] + samples[3]);
    return samples;
}

std::vector<std::string> offSamples() {
    std::vector<std::string> samples{"STCN4nOFF 3 3 1\n0 0 0 1 0 0 1 1 0 0 1 0 0\n1,5 0 0 2\n0 1 0 1\n3 0 1 2 1 0 0\n"};
    std::ranges::transform(fuzzBodies(), std::back_inserter(samples), [](const Body& body) { return writeOff(body); });
    std::string& wide = samples.emplace_back("\xFF\xFE");
    for (const char c : samples[2]) {
        wide += {c, '\0'};
    }
    return samples;
}

std::vector<std::string> objSamples() {
    const ObjTexts texts = writeObj(namedFuzzBodies(), "a b.mtl");
    return {texts.geometry + '\f' + texts.materials, std::string(quirkyObj) + '\f' + std::string(quirkyMtl)};
}

std::vector<std::string> plySamples() {
    std::vector<std::string> samples{std::string(quirkyPly)};
    for (const Body& body : fuzzBodies()) {
        for (const Encoding encoding : {Encoding::Text, Encoding::Binary, Encoding::BigEndian}) {
            samples.push_back(writePly(body, encoding));
        }
    }
    return samples;
}

std::vector<std::string> threeMfSamples() {
    const std::string written = writeThreeMf(namedFuzzBodies());
    const ZipReader archive(written);
    std::string assembly;
    for (const ZipEntry& entry : slicerPackage()) {
        assembly += entry.bytes + '\f';
    }
    return {archive.read("3D/3dmodel.model") + '\f' + archive.read("_rels/.rels"), assembly};
}

void parseStl(std::string_view bytes) {
    for (const auto recognizes : {isPlainlyStl, isPlainlyOff, isPlainlyObj}) {
        recognizes(bytes);
    }
    try {
        refuseKnownStrangers(bytes);
    } catch (const Error& error) {
        std::ignore = error;  // The reader must withstand these too.
    }
    requireWellFormed(readStl(bytes));
}

void parseOff(std::string_view bytes) {
    requireWellFormed({readOff(bytes)});
}

void parseObj(std::string_view bytes) {
    const std::size_t end = std::min(bytes.find('\f'), bytes.size());
    requireWellFormed(readObj(bytes.substr(0, end), [&](std::string_view) { return std::string(bytes.substr(end)); }));
}

void parsePly(std::string_view bytes) {
    requireWellFormed({readPly(bytes)});
}

void parseThreeMf(std::string_view bytes) {
    std::vector<ZipEntry> entries = slicerPackage();
    std::vector<std::string> files = filesInInput(bytes);
    entries.resize(std::min(entries.size(), files.size()));
    for (const Index k : indicesOf(entries)) {
        entries[k].bytes = std::move(files[k]);
    }
    constexpr MeshSize most{20'000, 20'000, 60'000};
    requireWellFormed(readThreeMf(zipOf(entries), {}, most));
}

}  // namespace pinion::test
