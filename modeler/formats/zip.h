#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <string_view>

#include "modeler/core/context.h"

struct zip;

namespace pinion {

struct ZipEntry {
    std::string name;
    std::string bytes;
};

/// Compresses for speed. The same entries always give the same bytes.
std::string zipOf(std::span<const ZipEntry> entries, const Context& context = {});

/// Reads a ZIP archive in memory, and throws Error for whatever is wrong with it.
class ZipReader {
public:
    /// `bytes` must outlive it.
    explicit ZipReader(std::string_view bytes);

    bool contains(const std::string& name) const;
    /// What the archive says. `read` holds it to that.
    std::uint64_t sizeOf(const std::string& name) const;
    /// Checks the entry's size and checksum.
    std::string read(const std::string& name, const Context& context = {}) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace pinion
