#include "app/document/storage/document_format.h"

#include "app/document/storage/manifest.h"
#include "modeler/formats/files.h"
#include "modeler/formats/packed_body.h"
#include "modeler/formats/text_reader.h"
#include "modeler/formats/zip.h"

namespace pinion {
namespace {

constexpr const char* manifestEntry = "document.json";
constexpr std::uint64_t mebibyte = 1U << 20U;
constexpr std::uint64_t largestManifest = 64 * mebibyte;
constexpr std::uint64_t largestBodies = 2048 * mebibyte;
/// Compression can make bytes a little longer.
constexpr std::uint64_t largestDocumentFile = 2200 * mebibyte;

std::string bodyEntry(Index number) {
    return fmt::format("bodies/{}", number);
}

/// Takes bytes from a limit.
class Allowance {
public:
    Allowance(std::string_view what, std::uint64_t limit) : what_(what), limit_(limit) {}

    void spend(std::uint64_t bytes) {
        if (bytes > limit_ - spent_) {
            throw UnreadableError("{} cannot take more than {} MiB.", what_, limit_ / mebibyte);
        }
        spent_ += bytes;
    }

    static Allowance ofManifest() { return {"A document's list of parts", largestManifest}; }
    static Allowance ofBodies() { return {"A document's stored bodies", largestBodies}; }

private:
    std::string_view what_;
    std::uint64_t limit_;
    std::uint64_t spent_ = 0;
};

SavedDocument unzipDocument(std::string_view bytes, const Context& context) {
    const ZipReader archive(bytes);
    if (!archive.contains(manifestEntry)) {
        throw UnreadableError("This is not a Pinion document: it has no {}.", manifestEntry);
    }
    Allowance::ofManifest().spend(archive.sizeOf(manifestEntry));
    Allowance allowance = Allowance::ofBodies();
    return readManifest(archive.read(manifestEntry, context), [&](Index number) {
        allowance.spend(archive.sizeOf(bodyEntry(number)));
        return unpackBody(archive.read(bodyEntry(number), context), context);
    });
}

template <class Work>
auto namingFile(const std::filesystem::path& path, Work work) {
    try {
        return work();
    } catch (const Error& error) {
        throw Error("{}: {}", path.string(), error.what());
    }
}

}  // namespace

bool isDocumentPath(const std::filesystem::path& path) {
    return matchesKeyword(path.extension().string(), documentExtension);
}

std::string encodeDocument(const SavedDocument& saved, const Context& context) {
    std::vector<Body> bodies;
    std::vector<ZipEntry> entries{{manifestEntry, manifestOf(saved, bodies)}};
    Allowance::ofManifest().spend(entries.front().bytes.size());
    Allowance allowance = Allowance::ofBodies();
    for (const Index number : indicesOf(bodies)) {
        entries.push_back({bodyEntry(number), packBody(bodies[number], context)});
        allowance.spend(entries.back().bytes.size());
    }
    return zipOf(entries, context);
}

SavedDocument decodeDocument(std::string_view bytes, const Context& context) {
    if (!bytes.starts_with("PK")) {
        throw Error("{}", bytes.empty() ? "The file is empty." : "This is not a Pinion document.");
    }
    try {
        return unzipDocument(bytes, context);
    } catch (const UnreadableError&) {
        throw;
    } catch (const Error& error) {
        throw Error("The document is damaged. {}", error.what());
    }
}

void writeDocument(const SavedDocument& saved, const std::filesystem::path& path, const Context& context) {
    context.progress("Saving", 0.0);
    const std::string bytes = namingFile(path, [&] { return encodeDocument(saved, context); });
    context.throwIfCancelled();
    writeFile(path, bytes);
}

SavedDocument readDocument(const std::filesystem::path& path, const Context& context) {
    context.progress("Opening", 0.0);
    std::error_code unknown;  // Reading reports it.
    if (const std::uintmax_t size = std::filesystem::file_size(path, unknown); !unknown) {
        namingFile(path, [size] { Allowance("A document", largestDocumentFile).spend(size); });
    }
    const std::string bytes = readFile(path);
    return namingFile(path, [&] { return decodeDocument(bytes, context); });
}

}  // namespace pinion
