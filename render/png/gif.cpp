#include "render/png/gif.h"

#include <array>
#include <bit>
#include <memory>
#include <vector>

#include <gif_lib.h>

namespace pinion {
namespace {

constexpr int paletteSize = 256;
constexpr GifByteType unchangedPixel = paletteSize - 1;

using GifPalette = std::array<GifColorType, paletteSize>;

void requireGif(bool succeeded) {
    if (!succeeded) {
        throw Error("There is not enough memory for the animation.");
    }
}

/// One palette for all frames, so that what stands still does not flicker. The quantiser sees only the upper five bits
/// of a channel, so each colour is then moved to the mean of the pixels that it stands for.
QList<QRgb> paletteFor(std::span<const QImage> frames) {
    constexpr int stride = 5;
    std::array<std::vector<GifByteType>, 3> channels;
    for (const QImage& frame : frames) {
        for (int pixel = 0; pixel < frame.width() * frame.height(); pixel += stride) {
            const QRgb color = frame.pixel(pixel % frame.width(), pixel / frame.width());
            channels[0].push_back(qRed(color));
            channels[1].push_back(qGreen(color));
            channels[2].push_back(qBlue(color));
        }
    }
    std::vector<GifByteType> places(channels[0].size());
    GifPalette rough{};
    int count = unchangedPixel;
    requireGif(GifQuantizeBuffer(places.size(), 1, &count, channels[0].data(), channels[1].data(), channels[2].data(),
                                 places.data(), rough.data()) == GIF_OK);
    std::vector<std::array<qint64, 4>> sums(count);
    for (std::size_t pixel = 0; pixel < places.size(); ++pixel) {
        auto& [red, green, blue, pixels] = sums[places[pixel]];
        red += channels[0][pixel];
        green += channels[1][pixel];
        blue += channels[2][pixel];
        ++pixels;
    }
    QList<QRgb> palette;
    for (const auto& [red, green, blue, pixels] : sums) {
        if (pixels > 0) {
            palette.append(qRgb(static_cast<int>(red / pixels), static_cast<int>(green / pixels),
                                static_cast<int>(blue / pixels)));
        }
    }
    return palette;
}

class GifWriter {
public:
    GifWriter(const QSize& size, const QList<QRgb>& colors) {
        const auto append = [](GifFileType* file, const GifByteType* data, int length) {
            static_cast<std::string*>(file->UserData)->append(std::bit_cast<const char*>(data), length);
            return length;
        };
        file_.reset(EGifOpen(&bytes_, append, nullptr));
        requireGif(file_ != nullptr);
        GifPalette palette{};
        std::ranges::transform(colors, palette.begin(), [](QRgb color) {
            return GifColorType{static_cast<GifByteType>(qRed(color)), static_cast<GifByteType>(qGreen(color)),
                                static_cast<GifByteType>(qBlue(color))};
        });
        const ColorMapObject map{paletteSize, 8, false, palette.data()};
        EGifSetGifVersion(file_.get(), true);
        requireGif(EGifPutScreenDesc(file_.get(), size.width(), size.height(), 8, 0, &map) == GIF_OK);

        const std::string_view looping = "NETSCAPE2.0";
        const std::array<GifByteType, 3> forEver{1, 0, 0};
        EGifPutExtensionLeader(file_.get(), APPLICATION_EXT_FUNC_CODE);
        EGifPutExtensionBlock(file_.get(), static_cast<int>(looping.size()), looping.data());
        EGifPutExtensionBlock(file_.get(), forEver.size(), forEver.data());
        EGifPutExtensionTrailer(file_.get());
    }

    /// What has not changed is left transparent, which packs to almost nothing.
    void add(const QImage& indexed, std::chrono::milliseconds duration) {
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, static_cast<int>(duration.count() / 10),
                                           unchangedPixel};
        std::array<GifByteType, 4> extension{};
        EGifGCBToExtension(&control, extension.data());
        EGifPutExtension(file_.get(), GRAPHICS_EXT_FUNC_CODE, extension.size(), extension.data());
        requireGif(EGifPutImageDesc(file_.get(), 0, 0, indexed.width(), indexed.height(), false, nullptr) == GIF_OK);
        std::vector<GifByteType> line(indexed.width());
        for (int y = 0; y < indexed.height(); ++y) {
            const uchar* now = indexed.constScanLine(y);
            const uchar* before = previous_.isNull() ? nullptr : previous_.constScanLine(y);
            for (std::size_t x = 0; x < line.size(); ++x) {
                line[x] = before != nullptr && before[x] == now[x] ? unchangedPixel : now[x];
            }
            requireGif(EGifPutLine(file_.get(), line.data(), indexed.width()) == GIF_OK);
        }
        previous_ = indexed;
    }

    std::string finish() {
        file_.reset();
        return std::move(bytes_);
    }

private:
    struct Closer {
        void operator()(GifFileType* file) const { EGifCloseFile(file, nullptr); }
    };

    std::string bytes_;
    std::unique_ptr<GifFileType, Closer> file_;
    QImage previous_;
};

}  // namespace

std::string gifOf(std::span<const QImage> frames, std::chrono::milliseconds eachFor, const Context& context) {
    const QList<QRgb> palette = paletteFor(frames);
    GifWriter writer(frames.front().size(), palette);
    for (std::size_t done = 0; done < frames.size(); ++done) {
        context.progress("Packing frames", static_cast<double>(done) / static_cast<double>(frames.size()));
        writer.add(frames[done].convertToFormat(QImage::Format_Indexed8, palette), eachFor);
    }
    return writer.finish();
}

}  // namespace pinion
