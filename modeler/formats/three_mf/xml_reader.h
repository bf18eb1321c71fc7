#pragma once

#include <optional>
#include <string>

#include "modeler/core/index.h"
#include "modeler/formats/three_mf/xml_tags.h"

namespace pinion {

/// Reads the elements of an XML file as it is unpacked, in bounded memory. Every failure is an Error that names the
/// file and the line.
class XmlReader {
public:
    /// It stands on the root element.
    XmlReader(ZipStream stream, const Context& context);

    /// Stands on each child of this element in turn, and calls `visit`. What that leaves unread is skipped.
    template <class Visit>
    void forEachChild(const Visit& visit) {
        for (const int parent = depth_; nextChildAt(parent);) {
            visit();
        }
    }

    /// Reads on to the end, where the archive's checksum is tested.
    void finish();

    /// Whether this element has that name, in the namespace of the root.
    bool is(std::string_view name) const { return is(name, rootSpace_); }
    bool is(std::string_view name, std::string_view space) const {
        return tags_.current().name == XmlName{space, name};
    }
    /// What a prefix that this element declares stands for.
    std::string_view spaceOf(std::string_view prefix) const { return attribute(prefix, xmlPrefixSpace); }

    /// Of this element, without the spaces round it. Empty if there is none. It lasts until the reader moves.
    std::string_view attribute(std::string_view name, std::string_view space = {}) const;
    Index index(std::string_view name) const;
    std::optional<Index> optionalIndex(std::string_view name) const;
    double toNumber(std::string_view word, std::string_view name) const;

    [[noreturn]] void fail(std::string_view cause) const { tags_.failAt(tags_.current().line, cause); }
    [[noreturn]] void failExpecting(std::string_view what, std::string_view name) const;

private:
    bool nextChildAt(int parent);

    XmlTags tags_;
    std::string rootSpace_;
    int depth_ = 0;
};

}  // namespace pinion
