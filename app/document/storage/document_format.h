#pragma once

#include <filesystem>

#include "app/document/storage/saved_document.h"

/// The `.pinion` format, which docs/documents.md describes.
namespace pinion {

inline constexpr std::string_view documentExtension = ".pinion";

/// By the extension, in any letter case.
bool isDocumentPath(const std::filesystem::path& path);

/// Throws Error for a document beyond the limits of the format, so that whatever is written can be read.
std::string encodeDocument(const SavedDocument& saved, const Context& context = {});
/// Throws Error, with the reason, for bytes that are damaged, too large or from a newer Pinion. It computes no recipe.
SavedDocument decodeDocument(std::string_view bytes, const Context& context = {});

/// The same on disk. Errors name the file, and a failure leaves any old file as it was.
void writeDocument(const SavedDocument& saved, const std::filesystem::path& path, const Context& context = {});
SavedDocument readDocument(const std::filesystem::path& path, const Context& context = {});

}  // namespace pinion
