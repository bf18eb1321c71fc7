#include "render/png/png.h"

#include <QBuffer>
#include <bit>

namespace pinion {

QImage toQImage(const Image& image) {
    const QImage borrowed(std::bit_cast<const uchar*>(image.colors.data()), image.width, image.height,
                          QImage::Format_RGBX8888);
    return borrowed.convertToFormat(QImage::Format_RGB32);
}

std::string pngOf(const QImage& image) {
    QBuffer buffer;
    if (!buffer.open(QIODevice::WriteOnly) || !image.save(&buffer, "PNG")) {
        throw Error("There is not enough memory for a picture of {} x {} pixels.", image.width(), image.height());
    }
    return buffer.data().toStdString();
}

}  // namespace pinion
