#pragma once

#include <QXmlStreamReader>
#include <memory>
#include <optional>
#include <string>

#include "modeler/core/index.h"
#include "modeler/formats/zip.h"

namespace pinion {

/// Reads the elements of an XML file as it is unpacked, in bounded memory. Every failure is an Error that names the
/// file and the line.
class XmlReader {
public:
    /// It stands on the root element.
    XmlReader(ZipStream stream, const Context& context);
    ~XmlReader();
    XmlReader(const XmlReader&) = delete;
    XmlReader& operator=(const XmlReader&) = delete;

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
    bool is(QStringView name) const { return is(name, rootSpace_); }
    bool is(QStringView name, QStringView space) const { return xml_.name() == name && xml_.namespaceUri() == space; }
    /// What a prefix that this element declares stands for.
    QString spaceOf(QStringView prefix) const;

    /// Of this element, without the spaces round it. Empty if there is none. It lasts until the reader moves.
    QStringView attribute(QStringView name, QStringView space = {}) const;
    Index index(QStringView name) const;
    std::optional<Index> optionalIndex(QStringView name) const;
    /// The ASCII of a word, which lasts until the next call.
    std::string_view narrowed(QStringView word) const;
    double toNumber(std::string_view word, QStringView name) const;

    [[noreturn]] void fail(std::string_view cause) const;
    [[noreturn]] void failExpecting(std::string_view what, QStringView name) const;

private:
    class Source;

    bool nextChildAt(int parent);

    std::unique_ptr<Source> source_;
    QXmlStreamReader xml_;
    QXmlStreamAttributes attributes_;
    QString rootSpace_;
    int depth_ = 0;
    mutable std::string narrowed_;
};

}  // namespace pinion
