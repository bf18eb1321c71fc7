#include "modeler/formats/three_mf/xml_reader.h"

#include <QIODevice>
#include <algorithm>
#include <array>
#include <exception>

#include "modeler/formats/text_reader.h"

namespace pinion {

/// Qt holds a whole tag or text in memory, and compares every two attributes of a tag. This stops feeding it before
/// either can get out of hand.
class XmlReader::Source : public QIODevice {
public:
    Source(ZipStream stream, const Context& context) : stream_(std::move(stream)), context_(context) {
        QIODevice::open(ReadOnly | Unbuffered);
    }

    bool isSequential() const override { return true; }
    ZipStream& stream() { return stream_; }
    void beginToken() { tokenBytes_ = tokenEquals_ = 0; }

    /// Exceptions must not pass through Qt.
    void rethrow() const {
        if (failure_) {
            std::rethrow_exception(failure_);
        }
    }

protected:
    qint64 readData(char* data, qint64 room) override {
        constexpr std::size_t longestToken = 8U << 20U;
        constexpr std::size_t mostEquals = 8192;
        constexpr std::size_t chunk = 8192;
        try {
            if (tokenBytes_ > longestToken || tokenEquals_ > mostEquals) {
                throw Error("{} has a tag or a text beyond the limit of 8 MiB or {} attributes.", stream_.name(),
                            mostEquals);
            }
            if (reads_++ % 256 == 0) {
                context_.progress("Reading", stream_.fractionRead());
            }
            const std::size_t got = room == 0 ? 0 : stream_.read({data, std::min<std::size_t>(room, chunk)});
            tokenBytes_ += got;
            tokenEquals_ += std::ranges::count(std::span(data, got), '=');
            return static_cast<qint64>(got);
        } catch (...) {
            failure_ = failure_ ? failure_ : std::current_exception();
            return 0;
        }
    }

    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    ZipStream stream_;
    const Context& context_;
    std::size_t tokenBytes_ = 0;
    std::size_t tokenEquals_ = 0;
    std::size_t reads_ = 0;
    std::exception_ptr failure_;
};

XmlReader::XmlReader(ZipStream stream, const Context& context)
    : source_(std::make_unique<Source>(std::move(stream), context)), xml_(source_.get()) {
    xml_.setEntityExpansionLimit(0);
    nextChildAt(0);
    rootSpace_ = xml_.namespaceUri().toString();
}

XmlReader::~XmlReader() = default;

bool XmlReader::nextChildAt(int parent) {
    constexpr int deepest = 64;
    attributes_ = {};  // While it is shared, Qt would copy the list to change it.
    while (depth_ >= parent) {
        source_->beginToken();
        const QXmlStreamReader::TokenType token = xml_.readNext();
        source_->rethrow();
        if (token == QXmlStreamReader::Invalid || token == QXmlStreamReader::EndDocument) {
            fail("The XML is not well formed: " + xml_.errorString().toStdString());
        }
        if (token == QXmlStreamReader::DTD) {
            fail("3MF allows no document type declaration.");
        }
        depth_ -= token == QXmlStreamReader::EndElement ? 1 : 0;
        if (token == QXmlStreamReader::StartElement && ++depth_ == parent + 1) {
            attributes_ = xml_.attributes();
            return true;
        }
        if (depth_ > deepest) {
            fail(fmt::format("Elements are nested beyond the limit of {}.", deepest));
        }
    }
    return false;
}

void XmlReader::finish() {
    for (std::array<char, 4096> rest{}; source_->stream().read(rest) > 0;) {
    }
}

QString XmlReader::spaceOf(QStringView prefix) const {
    for (const QXmlStreamNamespaceDeclaration& declaration : xml_.namespaceDeclarations()) {
        if (declaration.prefix() == prefix) {
            return declaration.namespaceUri().toString();
        }
    }
    return {};
}

QStringView XmlReader::attribute(QStringView name, QStringView space) const {
    for (const QXmlStreamAttribute& attribute : attributes_) {
        if (attribute.name() == name && attribute.namespaceUri() == space) {
            return attribute.value().trimmed();
        }
    }
    return {};
}

std::string_view XmlReader::narrowed(QStringView word) const {
    narrowed_.resize(word.size());
    std::ranges::transform(word, narrowed_.begin(), [](QChar c) { return c.unicode() < 0x80 ? c.toLatin1() : '?'; });
    return narrowed_;
}

std::optional<Index> XmlReader::optionalIndex(QStringView name) const {
    const QStringView digits = attribute(name);
    if (digits.isEmpty()) {
        return std::nullopt;
    }
    const std::optional<Index> value = parsed<Index>(narrowed(digits));
    if (!value) {
        failExpecting("a whole number", name);
    }
    return value;
}

Index XmlReader::index(QStringView name) const {
    const std::optional<Index> value = optionalIndex(name);
    if (!value) {
        failExpecting("a whole number", name);
    }
    return *value;
}

double XmlReader::toNumber(std::string_view word, QStringView name) const {
    const std::optional<double> value = parsed<double>(word);
    if (!value || !isWithinLimit(Vec3(*value))) {
        failExpecting(fmt::format("a number within {}, with a point for any decimals,", coordinateLimit), name);
    }
    return *value;
}

void XmlReader::fail(std::string_view cause) const {
    throw Error("{}, line {}: {}", source_->stream().name(), xml_.lineNumber(), cause);
}

void XmlReader::failExpecting(std::string_view what, QStringView name) const {
    const std::string found = attribute(name).isEmpty() ? "nothing" : quotedWord(narrowed(attribute(name)));
    fail(fmt::format("Expected {} for {}, but found {}.", what, name.toString().toStdString(), found));
}

}  // namespace pinion
