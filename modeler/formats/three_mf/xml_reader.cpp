#include "modeler/formats/three_mf/xml_reader.h"

#include <algorithm>
#include <array>

#include "modeler/formats/text_reader.h"

namespace pinion {

XmlReader::XmlReader(ZipStream stream, const Context& context) : tags_(std::move(stream), context) {
    nextChildAt(0);
    rootSpace_ = tags_.current().name.space;
}

bool XmlReader::nextChildAt(int parent) {
    constexpr int deepest = 64;
    while (depth_ >= parent) {
        if (!tags_.next().opens) {
            --depth_;
        } else if (++depth_ == parent + 1) {
            return true;
        } else if (depth_ > deepest) {
            fail(fmt::format("Elements are nested beyond the limit of {}.", deepest));
        }
    }
    return false;
}

void XmlReader::finish() {
    for (std::array<char, 4096> rest{}; tags_.stream().read(rest) > 0;) {
    }
}

std::string_view XmlReader::attribute(std::string_view name, std::string_view space) const {
    const std::vector<XmlAttribute>& attributes = tags_.current().attributes;
    const auto found = std::ranges::find(attributes, XmlName{space, name}, &XmlAttribute::name);
    return found == attributes.end() ? std::string_view() : found->value;
}

std::optional<Index> XmlReader::optionalIndex(std::string_view name) const {
    const std::string_view digits = attribute(name);
    if (digits.empty()) {
        return std::nullopt;
    }
    const std::optional<Index> value = parsed<Index>(digits);
    if (!value) {
        failExpecting("a whole number", name);
    }
    return value;
}

Index XmlReader::index(std::string_view name) const {
    const std::optional<Index> value = optionalIndex(name);
    if (!value) {
        failExpecting("a whole number", name);
    }
    return *value;
}

double XmlReader::toNumber(std::string_view word, std::string_view name) const {
    const std::optional<double> value = parsed<double>(word);
    if (!value || !isWithinLimit(Vec3(*value))) {
        failExpecting(fmt::format("a number within {}, with a point for any decimals,", coordinateLimit), name);
    }
    return *value;
}

void XmlReader::failExpecting(std::string_view what, std::string_view name) const {
    const std::string found = attribute(name).empty() ? "nothing" : quotedWord(attribute(name));
    fail(fmt::format("Expected {} for {}, but found {}.", what, name, found));
}

}  // namespace pinion
