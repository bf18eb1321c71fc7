#include <QAbstractTextDocumentLayout>
#include <QImage>
#include <QRegularExpression>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/features.h"
#include "app/widgets/theme.h"
#include "app/widgets/widgets.h"

namespace pinion {
namespace {

/// What a link calls a heading.
QString anchorOfHeading(const QString& heading) {
    static const QRegularExpression marks(R"([^\w\- ])");
    return heading.toLower().remove(marks).replace(' ', '-');
}

/// Shows the pages of the manual, which the program carries.
class ManualPages : public QTextBrowser {
public:
    static constexpr int pageWidth = 760;
    static constexpr double pictureWidth = pageWidth - 80;

    ManualPages() { setObjectName("manualPages"); }

    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource) {
            return QTextBrowser::loadResource(type, name);
        }
        return QImage(":" + source().resolved(name).path())
            .convertedTo(QImage::Format_RGB32)  // Or it would be dithered to its palette again.
            .scaledToWidth(qRound(pictureWidth * devicePixelRatio()), Qt::SmoothTransformation);
    }

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType /*type*/) override {
        QTextBrowser::doSetSource(name, QTextDocument::MarkdownResource);
        document()->setDocumentMargin(16);
        QTextBlock wanted;
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            restyle(block);
            if (block.blockFormat().headingLevel() > 0 && anchorOfHeading(block.text()) == name.fragment()) {
                wanted = block;
            }
        }
        if (wanted.isValid()) {
            verticalScrollBar()->setValue(qRound(document()->documentLayout()->blockBoundingRect(wanted).top()));
        }
    }

private:
    /// Qt's Markdown has no room round paragraphs, links in one blue, and pictures at their full size.
    static void restyle(const QTextBlock& block) {
        QTextCursor cursor(block);
        QTextTable* table = cursor.currentTable();
        if (QTextBlockFormat spaced = block.blockFormat();
            table == nullptr && !spaced.hasProperty(QTextFormat::BlockCodeLanguage)) {
            const int gap = block.textList() != nullptr ? 4 : 10;
            spaced.setTopMargin(spaced.headingLevel() > 1 ? 22 : gap);
            spaced.setBottomMargin(gap);
            cursor.setBlockFormat(spaced);
        }
        if (table != nullptr && table->format().cellPadding() == 0) {
            QTextTableFormat format = table->format();
            format.setCellPadding(5);
            format.setBorderCollapse(true);
            format.setBorderBrush(Theme::current().divider);
            table->setFormat(format);
        }
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCharFormat change;
            if (range.format.isImageFormat()) {
                change.setProperty(QTextFormat::ImageWidth, pictureWidth / (table != nullptr ? table->columns() : 1));
            } else if (range.format.isAnchor()) {
                change.setForeground(Theme::current().accent);
            }
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(block.position() + range.start + range.length, QTextCursor::KeepAnchor);
            cursor.mergeCharFormat(change);
        }
    }
};

/// A window of its own, so that it can stand beside the work.
ManualPages* makeManualWindow(QWidget& parent) {
    auto* window = new QWidget(&parent, Qt::Window);
    window->setWindowTitle(Actions::tr("Pinion's manual"));
    window->setAttribute(Qt::WA_ShowWithoutActivating);
    window->resize(ManualPages::pageWidth, 700);
    auto* pages = new ManualPages;
    QHBoxLayout* bar = makeRow(4);
    bar->addWidget(makeIconButton("left", Actions::tr("Back"), [pages] { pages->backward(); }));
    bar->addWidget(makeIconButton("right", Actions::tr("Forward"), [pages] { pages->forward(); }));
    bar->addStretch();
    QVBoxLayout* column = makeColumn(4, {6, 6, 6, 6}, window);
    column->addLayout(bar);
    column->addWidget(pages);
    return pages;
}

void showManualPage(QWidget& parent, const QString& page) {
    auto* pages = parent.findChild<QTextBrowser*>("manualPages");
    if (pages == nullptr) {
        pages = makeManualWindow(parent);
    }
    pages->window()->show();
    pages->window()->raise();
    pages->setSource(QUrl("qrc:/manual/" + page));
}

}  // namespace

void addManual(Shell& shell) {
    shell.actions().add({{"tutorial", "Tutorial", "Help", 0, "Makes a first part in ten minutes.", "learn start"},
                         [&shell] { showManualPage(shell.widget(), "docs/tutorial.md"); }});
    shell.actions().add(
        {{"manual", "Manual", "Help", 0, "Opens the manual at its contents.", "documentation reference"},
         [&shell] { showManualPage(shell.widget(), "README.md#manual"); }});
}

}  // namespace pinion
