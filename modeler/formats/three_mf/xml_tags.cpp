#include "modeler/formats/three_mf/xml_tags.h"

#include <expat.h>

#include "modeler/formats/text_reader.h"

namespace pinion {
namespace {

std::string_view withoutXmlBlanks(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
    return text.substr(0, text.find_last_not_of(blanks) + 1);
}

}  // namespace

XmlTags::XmlTags(ZipStream stream, const Context& context)
    : stream_(std::move(stream)), context_(context), parser_(XML_ParserCreate(nullptr), XML_ParserFree) {
    if (!parser_) {
        throw std::bad_alloc();
    }
    XML_SetUserData(parser_.get(), this);
    XML_SetElementHandler(
        parser_.get(),
        [](void* self, const char* name, const char** pairs) { static_cast<XmlTags*>(self)->queueStart(name, pairs); },
        [](void* self, const char* /*name*/) {
            if (auto& tags = *static_cast<XmlTags*>(self); tags.fault_.empty()) {
                tags.queue_.push_back({false, XML_GetCurrentLineNumber(tags.parser_.get()), 0});
            }
        });
    XML_SetStartDoctypeDeclHandler(parser_.get(), [](void* self, const char*, const char*, const char*, int) {
        static_cast<XmlTags*>(self)->stop("3MF allows no document type declaration.");
    });
}

const XmlTag& XmlTags::next() {
    constexpr std::size_t piecesInLongestTag = 128;
    if (nextQueued_ == queue_.size()) {
        queue_.clear();
        words_.clear();
        nextQueued_ = nextWord_ = 0;
    }
    for (std::size_t pieces = 0; queue_.empty(); ++pieces) {
        if (fault_.empty() && pieces > piecesInLongestTag) {
            fault_ = "A tag or a text is beyond the limit of 8 MiB.";
        }
        if (!fault_.empty()) {
            failAt(XML_GetCurrentLineNumber(parser_.get()), fault_);
        }
        parsePiece();
    }
    const Queued& queued = queue_[nextQueued_++];
    current_.opens = queued.opens;
    current_.line = queued.line;
    current_.name = {{}, queued.opens ? takeWord() : std::string_view()};
    current_.attributes.resize(queued.attributeCount);
    for (XmlAttribute& attribute : current_.attributes) {
        attribute.name = {{}, takeWord()};
        attribute.value = withoutXmlBlanks(takeWord());
    }
    queued.opens ? enterElement() : leaveElement();
    return current_;
}

/// Expat could resolve the prefixes, but would copy a namespace into every name, however long it is.
void XmlTags::enterElement() {
    declared_.emplace_back();
    for (const auto& [name, value] : current_.attributes) {
        if (name.local == "xmlns" || name.local.starts_with("xmlns:")) {
            const std::string prefix(name.local == "xmlns" ? "" : name.local.substr(name.local.find(':') + 1));
            spaces_[prefix].emplace_back(value);
            declared_.back().push_back(prefix);
        }
    }
    current_.name = resolved(current_.name.local, true);
    for (XmlAttribute& attribute : current_.attributes) {
        attribute.name = resolved(attribute.name.local, false);
    }
}

void XmlTags::leaveElement() {
    for (const std::string& prefix : declared_.back()) {
        if (std::vector<std::string>& stack = spaces_.at(prefix); stack.size() > 1) {
            stack.pop_back();
        } else {
            spaces_.erase(prefix);
        }
    }
    declared_.pop_back();
}

XmlName XmlTags::resolved(std::string_view name, bool isElement) const {
    const std::size_t colon = name.find(':');
    if (colon == std::string_view::npos) {
        return {isElement ? std::string_view(spaces_.begin()->second.back()) : std::string_view(), name};
    }
    const auto found = spaces_.find(name.substr(0, colon));
    if (found == spaces_.end()) {
        failAt(current_.line,
               fmt::format("The XML is not well formed: the prefix of {} is not declared.", quotedWord(name)));
    }
    return {found->second.back(), name.substr(colon + 1)};
}

void XmlTags::failAt(std::size_t line, std::string_view cause) const {
    throw Error("{}, line {}: {}", stream_.name(), line, cause);
}

void XmlTags::parsePiece() {
    constexpr int pieceSize = 1 << 16;
    context_.progress("Reading", stream_.fractionRead());
    auto* buffer = static_cast<char*>(XML_GetBuffer(parser_.get(), pieceSize));
    if (buffer == nullptr) {
        throw std::bad_alloc();
    }
    const auto size = static_cast<int>(stream_.read({buffer, pieceSize}));
    const bool isWellFormed = XML_ParseBuffer(parser_.get(), size, size == 0 ? 1 : 0) == XML_STATUS_OK;
    if (fault_.empty() && (!isWellFormed || size == 0)) {
        const XML_Error code = XML_GetErrorCode(parser_.get());
        fault_ = fmt::format("The XML is not well formed: {}.",
                             isWellFormed || code == XML_ERROR_NO_ELEMENTS ? "it ends early" : XML_ErrorString(code));
    }
}

void XmlTags::queueStart(const char* name, const char** attributes) {
    constexpr std::size_t mostAttributes = 8192;
    std::size_t wordCount = 0;
    queueWord(name);
    for (; *attributes != nullptr; ++attributes, ++wordCount) {
        queueWord(*attributes);
    }
    if (wordCount / 2 > mostAttributes) {
        stop(fmt::format("A tag has more than the limit of {} attributes.", mostAttributes));
    } else {
        queue_.push_back({true, XML_GetCurrentLineNumber(parser_.get()), wordCount / 2});
    }
}

void XmlTags::queueWord(std::string_view word) {
    words_.append(word).push_back('\0');
}

std::string_view XmlTags::takeWord() {
    const std::string_view word(&words_[nextWord_]);
    nextWord_ += word.size() + 1;
    return word;
}

/// Exceptions must not pass through Expat.
void XmlTags::stop(std::string fault) {
    fault_ = std::move(fault);
    XML_StopParser(parser_.get(), XML_FALSE);
}

}  // namespace pinion
