#include "app/widgets/icons.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QSvgRenderer>

#include "app/document/node.h"

namespace pinion {
namespace {

QString iconPath(const QString& name) {
    return ":/icons/" + name + ".svg";
}

class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(QString name, Tone tone) : name_(std::move(name)), tone_(tone) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(name_, tone_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override {
        QRect square(0, 0, area.height(), area.height());
        square.moveCenter(area.center());
        painter->save();
        painter->setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
        paintIcon(*painter, name_, square, Theme::current().*(state == QIcon::On ? &Theme::accent : tone_));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    QString name_;
    Tone tone_;
};

}  // namespace

bool hasIcon(const QString& name) {
    return QFile::exists(iconPath(name));
}

void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& color) {
    QFile file(iconPath(name));
    if (file.open(QIODevice::ReadOnly)) {
        QSvgRenderer(file.readAll().replace("currentColor", color.name().toLatin1())).render(&painter, area);
    }
}

QIcon themedIcon(const QString& name, Tone tone) {
    return QIcon(new ThemedIconEngine(name, tone));
}

QString iconNameOf(const Node& node) {
    if (node.recipe.operation == nullptr) {
        return node.isGroup() ? "group" : "stored";
    }
    const QString name = QString::fromStdString(node.recipe.operation->id);
    return hasIcon(name) ? name : "operation";
}

}  // namespace pinion
