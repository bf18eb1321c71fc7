#include "modeler/formats/zip.h"

#include <zip.h>

namespace pinion {
namespace {

using ZipArchive = std::unique_ptr<zip_t, void (*)(zip_t*)>;
using ZipSource = std::unique_ptr<zip_source_t, void (*)(zip_source_t*)>;

ZipSource zipSourceOf(std::string_view bytes) {
    ZipSource source(zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr), zip_source_free);
    if (!source) {
        throw std::bad_alloc();
    }
    return source;
}

ZipArchive archiveOn(const ZipSource& source, int flags) {
    zip_error_t error;
    zip_error_init(&error);
    ZipArchive archive(zip_open_from_source(source.get(), flags, &error), zip_discard);
    const int cause = zip_error_code_zip(&error);
    zip_error_fini(&error);
    if (!archive) {
        throw Error("{}", cause == ZIP_ER_NOZIP ? "Its end is missing." : "Its table of contents cannot be read.");
    }
    zip_source_keep(source.get());  // The archive now owns it too.
    return archive;
}

void addZipEntry(zip_t* archive, const ZipEntry& entry) {
    constexpr zip_uint32_t fastest = 1;
    constexpr zip_uint16_t firstOfJanuary1980 = 0x21;
    const ZipSource source = zipSourceOf(entry.bytes);
    const zip_int64_t place = zip_file_add(archive, entry.name.c_str(), source.get(), 0);
    if (place >= 0) {
        zip_source_keep(source.get());
    }
    if (place < 0 || zip_set_file_compression(archive, place, ZIP_CM_DEFLATE, fastest) != 0 ||
        zip_file_set_dostime(archive, place, 0, firstOfJanuary1980, 0) != 0) {
        throw Error("{} cannot be packed: {}.", entry.name, zip_strerror(archive));
    }
}

std::string contentsOf(const ZipSource& source) {
    zip_stat_t status;
    if (zip_source_stat(source.get(), &status) == 0 && zip_source_open(source.get()) == 0) {
        std::string bytes(status.size, '\0');
        if (zip_source_read(source.get(), bytes.data(), bytes.size()) == std::ssize(bytes)) {
            return bytes;
        }
    }
    throw Error("The archive cannot be packed: {}.", zip_error_strerror(zip_source_error(source.get())));
}

}  // namespace

std::string zipOf(std::span<const ZipEntry> entries, const Context& context) {
    const ZipSource target = zipSourceOf({});
    std::stop_token stop = context.stop;
    ZipArchive archive = archiveOn(target, ZIP_TRUNCATE);
    for (const ZipEntry& entry : entries) {
        addZipEntry(archive.get(), entry);
    }
    const auto isStopped = [](zip_t*, void* token) {
        return static_cast<std::stop_token*>(token)->stop_requested() ? 1 : 0;
    };
    zip_register_cancel_callback_with_state(archive.get(), isStopped, nullptr, &stop);
    // Closing frees the archive, unless it fails.
    if (zip_t* closing = archive.release(); zip_close(closing) != 0) {
        archive.reset(closing);
        context.throwIfCancelled();
        throw Error("The archive cannot be packed: {}.", zip_strerror(closing));
    }
    return contentsOf(target);
}

ZipReader::ZipReader(std::string_view bytes) : archive_(archiveOn(zipSourceOf(bytes), ZIP_RDONLY)) {}

bool ZipReader::contains(const std::string& name) const {
    return zip_name_locate(archive_.get(), name.c_str(), 0) >= 0;
}

std::uint64_t ZipReader::sizeOf(const std::string& name) const {
    zip_stat_t status;
    if (zip_stat(archive_.get(), name.c_str(), 0, &status) != 0) {
        throw Error("{} is missing.", name);
    }
    return status.size;
}

std::optional<std::string> ZipReader::find(const std::string& name) const {
    zip_int64_t place = zip_name_locate(archive_.get(), name.c_str(), 0);  // By a table, where the other is a search.
    if (place < 0) {
        place = zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE);
    }
    const char* found = place < 0 ? nullptr : zip_get_name(archive_.get(), place, 0);
    return found == nullptr ? std::nullopt : std::optional<std::string>(found);
}

ZipStream ZipReader::open(const std::string& name) const {
    const std::uint64_t size = sizeOf(name);
    zip_file_t* file = zip_fopen(archive_.get(), name.c_str(), 0);
    if (file == nullptr) {
        throw Error("{} cannot be unpacked: {}.", name, zip_strerror(archive_.get()));
    }
    return {file, name, size};
}

std::string ZipReader::read(const std::string& name, const Context& context) const {
    // Memory is taken only as the bytes arrive.
    constexpr std::uint64_t chunk = 1U << 20U;
    ZipStream stream = open(name);
    std::string bytes;
    for (std::size_t got = 1; got > 0;) {
        context.throwIfCancelled();
        const std::size_t done = bytes.size();
        bytes.resize(done + std::min(chunk, stream.size_ - done) + 1);
        got = stream.read(std::span(bytes).subspan(done));
        bytes.resize(done + got);
    }
    return bytes;
}

ZipStream::ZipStream(zip_file* file, std::string name, std::uint64_t size)
    : file_(file, zip_fclose), name_(std::move(name)), size_(size) {}

std::size_t ZipStream::read(std::span<char> buffer) {
    const zip_int64_t got = zip_fread(file_.get(), buffer.data(), buffer.size());
    if (got < 0) {
        throw Error("{} cannot be unpacked: {}.", name_, zip_file_strerror(file_.get()));
    }
    done_ += got;
    if (done_ > size_ || (got == 0 && done_ < size_)) {
        throw Error("{} is not as long as the table of contents says.", name_);
    }
    return got;
}

}  // namespace pinion
