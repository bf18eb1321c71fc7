#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "modeler/core/context.h"

struct zip;
struct zip_file;

namespace pinion {

struct ZipEntry {
    std::string name;
    std::string bytes;
};

/// Compresses for speed. The same entries always give the same bytes.
std::string zipOf(std::span<const ZipEntry> entries, const Context& context = {});

/// The bytes of one entry, as they are unpacked. Its archive must outlive it.
class ZipStream {
public:
    /// Fills the start of `buffer`, and returns how much: 0 at the end, where the size and checksum are tested.
    std::size_t read(std::span<char> buffer);

    const std::string& name() const { return name_; }
    double fractionRead() const { return size_ == 0 ? 1 : static_cast<double>(done_) / static_cast<double>(size_); }

private:
    friend class ZipReader;
    ZipStream(zip_file* file, std::string name, std::uint64_t size);

    std::unique_ptr<zip_file, int (*)(zip_file*)> file_;
    std::string name_;
    std::uint64_t size_;
    std::uint64_t done_ = 0;
};

/// Reads a ZIP archive in memory, and throws Error for whatever is wrong with it.
class ZipReader {
public:
    /// `bytes` must outlive it.
    explicit ZipReader(std::string_view bytes);

    bool contains(const std::string& name) const;
    /// How the archive spells `name`, in whatever letter case.
    std::optional<std::string> find(const std::string& name) const;
    /// What the archive says. `read` holds it to that.
    std::uint64_t sizeOf(const std::string& name) const;
    ZipStream open(const std::string& name) const;
    /// Checks the entry's size and checksum.
    std::string read(const std::string& name, const Context& context = {}) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> archive_;
};

}  // namespace pinion
