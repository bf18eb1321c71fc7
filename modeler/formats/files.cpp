#include "modeler/formats/files.h"

#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>
#include <system_error>

#include <unistd.h>

#include "modeler/core/error.h"

namespace pinion {
namespace {

namespace fs = std::filesystem;

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using OpenFile = std::unique_ptr<std::FILE, FileCloser>;

void requireSuccess(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category());
    }
}

/// Devices and pipes may never end, and a rename would replace them.
void refuseSpecialFile(const fs::path& path) {
    const fs::file_status status = fs::status(path);
    if (fs::exists(status) && !fs::is_regular_file(status)) {
        throw Error("{}: This is {}.", path.string(), fs::is_directory(status) ? "a folder" : "not an ordinary file");
    }
}

void replaceThrough(const fs::path& temporary, const fs::path& target, std::string_view bytes) {
    const bool replaces = fs::exists(target);
    requireSuccess(!replaces || access(target.c_str(), W_OK) == 0);
    const OpenFile file(std::fopen(temporary.c_str(), "wbx"));
    requireSuccess(file != nullptr);
    try {
        if (replaces) {
            fs::permissions(temporary, fs::status(target).permissions());
        }
        requireSuccess(std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size());
        requireSuccess(std::fflush(file.get()) == 0);
        // Without this, a power cut just after the rename could lose both the old file and the new.
        requireSuccess(!replaces || fsync(fileno(file.get())) == 0);
        fs::rename(temporary, target);
    } catch (const std::system_error&) {
        std::remove(temporary.c_str());
        throw;
    }
}

}  // namespace

std::string readFile(const fs::path& path, std::uint64_t largest) {
    try {
        refuseSpecialFile(path);
        const OpenFile file(std::fopen(path.c_str(), "rb"));
        requireSuccess(file != nullptr);
        const std::uint64_t size = fs::file_size(path);
        if (size > largest) {
            throw Error("{}: The file has {} bytes, and the limit is {}.", path.string(), size, largest);
        }
        std::string bytes(size, '\0');
        bytes.resize(std::fread(bytes.data(), 1, bytes.size(), file.get()));
        requireSuccess(std::ferror(file.get()) == 0);
        return bytes;
    } catch (const std::bad_alloc&) {
        throw Error("{}: There is not enough memory for it.", path.string());
    } catch (const std::system_error& error) {
        throw Error("{}: The file cannot be read: {}.", path.string(), error.code().message());
    }
}

void writeFile(const fs::path& path, std::string_view bytes) {
    try {
        refuseSpecialFile(path);
        const fs::path target = fs::weakly_canonical(path);  // A link stays a link.
        replaceThrough(target.parent_path() / fmt::format(".pinion-{:08x}.tmp", std::random_device()()), target, bytes);
    } catch (const std::system_error& error) {
        throw Error("{}: The file cannot be written: {}.", path.string(), error.code().message());
    }
}

}  // namespace pinion
