#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QScrollArea>

#include <fmt/format.h>

#include "app/ui/files/file_dialogs.h"
#include "app/ui/inspector/file_view.h"
#include "app/ui/inspector/repair_list.h"
#include "app/widgets/widgets.h"

namespace pinion::inspector {
namespace {

/// With as many digits as tell the file's numbers apart.
QString pointsOfFileFace(const Mesh& mesh, Index face) {
    constexpr std::size_t mostListed = 8;
    const auto spelled = [](double value) {
        const auto single = static_cast<float>(value);
        return single == value ? fmt::format("{}", single) : fmt::format("{}", value);
    };
    QStringList lines;
    for (const Index point : mesh.faces[face] | std::views::take(mostListed)) {
        const Vec3& at = mesh.points[point];
        lines << QString::fromStdString(fmt::format("Point {}\n    x  {}\n    y  {}\n    z  {}", point, spelled(at.x),
                                                    spelled(at.y), spelled(at.z)));
    }
    if (mesh.faces[face].size() > mostListed) {
        lines << QObject::tr("and %1 more").arg(mesh.faces[face].size() - mostListed);
    }
    return lines.join('\n');
}

QString countsOfFile(const RawFile& file) {
    const Mesh& mesh = file.mesh;
    const bool onlyTriangles = mesh.faces.items().size() == std::size_t{3} * mesh.faces.size();
    return QString::fromStdString(fmt::format("{} {}{} on {} points", numberText(mesh.faces.size()),
                                              onlyTriangles ? "triangle" : "face", mesh.faces.size() == 1 ? "" : "s",
                                              numberText(sizeOf(mesh.points))));
}

class FilePage : public QWidget {
public:
    FilePage(FileView& view, std::function<void()> import)
        : view_(view),
          name_(makeParagraph({}, "title")),
          state_(makeParagraph({}, "caption")),
          failure_(new ListRow("fileFailure", [] {})),
          findings_(new QWidget),
          counts_(makeParagraph({}, "")),
          verdict_(new ListRow("noDefects", [] {})),
          defects_(new RepairList("defect", [&view](Index defect) { view.visitDefect(defect); })),
          chosen_(makeLabel({}, "heading")),
          face_(new QLineEdit),
          points_(makeParagraph({}, "caption")) {
        auto* content = new QWidget;
        QVBoxLayout* column = makeColumn(0, {6, 12, 6, 4}, content);
        QVBoxLayout* header = makeColumn(0, {6, 0, 6, 8});
        header->addWidget(name_);
        header->addWidget(state_);
        column->addLayout(header);
        column->addWidget(failure_);
        column->addWidget(findings_);
        column->addStretch();
        arrangeFindings();
        QScrollArea* area = makeScrolling(content);
        auto* footer = withRole(new QFrame, "footer");
        QHBoxLayout* buttons = makeRow(8, {12, 6, 12, 6}, footer);
        buttons->addWidget(makeButton(tr("Close file"), [&view] { view.close(); }, "small"));
        buttons->addStretch();
        buttons->addWidget(makeButton(tr("Mend and import"), std::move(import), "small"));
        QVBoxLayout* page = makeColumn(0, {}, this);
        page->addWidget(area, 1);
        page->addWidget(footer);
        connect(&view, &FileView::changed, this, &FilePage::refresh);
    }

private:
    void arrangeFindings() {
        counts_->setObjectName("fileCounts");
        face_->setObjectName("fileFace");
        face_->setTextMargins(6, 0, 6, 0);
        face_->setAccessibleName(tr("Face"));
        face_->setValidator(new QRegularExpressionValidator(QRegularExpression("[0-9]{0,9}"), face_));
        connect(face_, &QLineEdit::returnPressed, this, [this] {
            view_.visitFace(face_->text().isEmpty() ? noIndex : face_->text().toUInt());
            face_->clear();
        });
        points_->setObjectName("filePoints");
        points_->setTextInteractionFlags(Qt::TextSelectableByMouse);
        const auto inset = [](QWidget* widget, int above) {
            widget->setContentsMargins(6, above, 6, 2);
            return widget;
        };
        QVBoxLayout* column = makeColumn(0, {}, findings_);
        column->addWidget(inset(counts_, 6));
        column->addWidget(inset(makeParagraph(tr("Backs of faces are red, and defects are outlined in amber. Faces and "
                                                 "points count from 0, in the file’s order."),
                                              "caption"),
                                2));
        column->addWidget(inset(makeLabel(tr("Defects"), "heading"), 14));
        column->addWidget(verdict_);
        column->addWidget(defects_);
        QHBoxLayout* chooser = makeRow(12, {6, 14, 6, 4});
        chooser->addWidget(chosen_);
        chooser->addWidget(face_, 1);
        column->addLayout(chooser);
        column->addWidget(inset(points_, 2));
    }

    void refresh() {
        const RawFile* file = view_.file();
        name_->setText(textOf(view_.path().filename()));
        state_->setText(view_.failure().isEmpty() ? tr("Reading…") : tr("Waiting for it to change"));
        failure_->setVisible(!view_.failure().isEmpty());
        failure_->display({.icon = "failure",
                           .tone = &Theme::failure,
                           .name = tr("It cannot be read"),
                           .aside = view_.failure(),
                           .inert = true});
        findings_->setVisible(file != nullptr);
        if (file == nullptr) {
            return;
        }
        state_->setText(
            tr("As it was at %1. It is read again when it changes.").arg(file->readAt.toString("HH:mm:ss")));
        counts_->setText(countsOfFile(*file));
        verdict_->setVisible(file->defects.empty());
        if (file->mendingFailure.isEmpty()) {
            verdict_->display(
                {.icon = "check", .tone = &Theme::accent, .name = tr("None: it bounds a solid"), .inert = true});
        } else {
            verdict_->display({.icon = "failure",
                               .tone = &Theme::failure,
                               .name = tr("It cannot be mended"),
                               .aside = file->mendingFailure,
                               .inert = true});
        }
        defects_->display(file->defects);
        const Index face = view_.chosenFace();
        face_->setPlaceholderText(tr("Go to 0 – %1").arg(std::max<Index>(file->mesh.faces.size(), 1) - 1));
        chosen_->setText(face == noIndex ? tr("Face") : tr("Face %1").arg(face));
        points_->setText(face == noIndex ? tr("Click a face, or type its number.")
                                         : pointsOfFileFace(file->mesh, face));
    }

    FileView& view_;
    QLabel* name_;
    QLabel* state_;
    ListRow* failure_;
    QWidget* findings_;
    QLabel* counts_;
    ListRow* verdict_;
    RepairList* defects_;
    QLabel* chosen_;
    QLineEdit* face_;
    QLabel* points_;
};

}  // namespace

QWidget* makeFilePage(FileView& view, std::function<void()> import) {
    return new FilePage(view, std::move(import));
}

}  // namespace pinion::inspector
