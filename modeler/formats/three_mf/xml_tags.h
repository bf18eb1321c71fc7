#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include "modeler/formats/zip.h"

struct XML_ParserStruct;

namespace pinion {

struct XmlName {
    std::string_view space;
    std::string_view local;

    bool operator==(const XmlName&) const = default;
};

struct XmlAttribute {
    XmlName name;
    std::string_view value;
};

/// A declaration of a prefix is an attribute in this namespace.
inline constexpr std::string_view xmlPrefixSpace = "http://www.w3.org/2000/xmlns/";

struct XmlTag {
    bool opens = false;
    std::size_t line = 0;
    XmlName name{};
    std::vector<XmlAttribute> attributes{};
};

/// The tags of an XML file in turn, as Expat finds them in one piece of it after another. Text is passed over.
class XmlTags {
public:
    XmlTags(ZipStream stream, const Context& context);
    XmlTags(const XmlTags&) = delete;
    XmlTags& operator=(const XmlTags&) = delete;
    ~XmlTags() = default;

    /// The tag and its words last until the next call. Throws Error on reaching a fault, or the end of the file.
    const XmlTag& next();
    const XmlTag& current() const { return current_; }

    ZipStream& stream() { return stream_; }
    /// Throws an Error that names the file and the line.
    [[noreturn]] void failAt(std::size_t line, std::string_view cause) const;

private:
    struct Queued {
        bool opens;
        std::size_t line;
        std::size_t attributeCount;
    };

    void enterElement();
    void leaveElement();
    XmlName resolved(std::string_view name, bool isElement) const;
    void parsePiece();
    void queueStart(const char* name, const char** attributes);
    void queueWord(std::string_view word);
    std::string_view takeWord();
    void stop(std::string fault);

    ZipStream stream_;
    const Context& context_;
    std::unique_ptr<XML_ParserStruct, void (*)(XML_ParserStruct*)> parser_;
    std::vector<Queued> queue_;
    std::string words_;  // Of the queued tags: each one's name, then names and values, all ended by nulls.
    std::size_t nextQueued_ = 0;
    std::size_t nextWord_ = 0;
    std::string fault_;  // What follows the queued tags.
    XmlTag current_;
    /// What each prefix has stood for, the innermost last. The first is the empty one, of the default namespace.
    std::map<std::string, std::vector<std::string>, std::less<>> spaces_{
        {"", {""}}, {"xml", {"http://www.w3.org/XML/1998/namespace"}}, {"xmlns", {std::string(xmlPrefixSpace)}}};
    std::vector<std::vector<std::string>> declared_;  // The prefixes that each open element declares.
};

}  // namespace pinion
