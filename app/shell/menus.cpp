#include "app/shell/menus.h"

#include <QMenu>
#include <QMenuBar>

#include "app/document/workspace.h"
#include "app/shell/shell.h"
#include "app/widgets/icons.h"

namespace pinion {
namespace {

/// An action, or a submenu with all that is in it. The menus of the specs are relative to the menu that holds them.
struct MenuRow {
    int section = 0;
    std::string submenu{};
    std::vector<ActionSpec> specs{};
};

/// The specs at or below `path`, with their menus made relative to it.
std::vector<ActionSpec> specsBelow(std::vector<ActionSpec> specs, const std::string& path) {
    std::erase_if(specs, [&](const ActionSpec& spec) { return !(spec.listing.menu + '/').starts_with(path + '/'); });
    for (ActionSpec& spec : specs) {
        spec.listing.menu.erase(0, path.size() + 1);
    }
    return specs;
}

std::vector<MenuRow> menuRowsOf(const std::vector<ActionSpec>& specs) {
    std::vector<MenuRow> rows;
    for (const ActionSpec& spec : specs) {
        const std::string submenu = spec.listing.menu.substr(0, spec.listing.menu.find('/'));
        MenuRow row{spec.listing.section, submenu, {spec}};
        if (!submenu.empty()) {
            if (std::ranges::count(rows, submenu, &MenuRow::submenu) > 0) {
                continue;
            }
            row.specs = specsBelow(specs, submenu);
            for (const ActionSpec& inner : row.specs) {
                row.section = std::min(row.section, inner.listing.section);
            }
        }
        rows.insert(std::ranges::upper_bound(rows, row.section, {}, &MenuRow::section), std::move(row));
    }
    return rows;
}

void addMenuEntry(QMenu& menu, Actions& actions, const ActionSpec& spec) {
    const QString id = QString::fromStdString(spec.listing.id);
    const Obstacle obstacle = obstacleOf(spec);
    QAction* entry = menu.addAction(titleOf(spec).replace('&', "&&").replace('\t', ' ') + '\t' + keysOf(spec.listing));
    entry->setData(id);
    entry->setEnabled(!obstacle || !obstacle->remedy.actions.empty());
    const std::string& tip = obstacle ? obstacle->text : spec.listing.description;
    entry->setToolTip("<span>" + (tip.empty() ? titleOf(spec) : QString::fromStdString(tip)).toHtmlEscaped() +
                      "</span>");
    if (spec.checked && spec.checked()) {
        entry->setIcon(themedIcon("check", &Theme::accent));
    } else if (hasIcon(id)) {
        entry->setIcon(themedIcon(id));
    }
    QObject::connect(entry, &QAction::triggered, &actions, [&actions, spec] { actions.trigger(spec); });
}

void fillMenu(QMenu& menu, Actions& actions, const std::vector<ActionSpec>& specs) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    menu.setToolTipsVisible(true);
    std::optional<int> section;
    for (const MenuRow& row : menuRowsOf(specs)) {
        if (std::exchange(section, row.section).value_or(row.section) != row.section) {
            menu.addSeparator();
        }
        if (row.submenu.empty()) {
            addMenuEntry(menu, actions, row.specs.front());
        } else {
            fillMenu(*menu.addMenu(QString::fromStdString(row.submenu)), actions, row.specs);
        }
    }
}

/// The menu bar's own sections are kept, one menu after another. Only the topological commands keep their submenu.
std::vector<ActionSpec> specsForMode(const std::vector<ActionSpec>& all, ElementKind mode) {
    constexpr int menuStride = 100;
    std::vector<ActionSpec> specs;
    int offset = 0;
    for (const char* path : {"Modify", "Add", "Edit", "View", "File"}) {
        for (ActionSpec& spec : specsBelow(all, path)) {
            Listing& listing = spec.listing;
            if (std::ranges::count(listing.modes, mode) > 0) {
                listing.menu = listing.menu.starts_with("Topology") ? listing.menu : "";
                listing.section += offset;
                specs.push_back(std::move(spec));
            }
        }
        offset += menuStride;
    }
    return specs;
}

std::vector<ActionSpec> specsForNothing(const std::vector<ActionSpec>& all) {
    constexpr int lastSection = 100;
    constexpr std::array others{"import", "paste", "showAll", "frameAll"};
    std::vector<ActionSpec> specs = specsBelow(all, "Add");
    for (const ActionSpec& spec : all) {
        if (std::ranges::count(others, spec.listing.id) > 0) {
            Listing& listing = specs.emplace_back(spec).listing;
            listing.menu.clear();
            listing.section = lastSection;
        }
    }
    return specs;
}

}  // namespace

QMenu* makeMenu(Actions& actions, const std::string& path, QWidget* parent) {
    auto* menu = new QMenu('&' + QString::fromStdString(path), parent);
    QObject::connect(menu, &QMenu::aboutToShow, &actions,
                     [menu, &actions, path] { fillMenu(*menu, actions, specsBelow(actions.all(), path)); });
    return menu;
}

QMenuBar* makeMenuBar(Actions& actions) {
    auto* bar = new QMenuBar;
    for (const char* path : {"File", "Edit", "View", "Add", "Modify", "Help"}) {
        bar->addMenu(makeMenu(actions, path, bar));
    }
    return bar;
}

void showContextMenu(Shell& shell, const QPoint& globalPosition) {
    const Workspace& workspace = shell.workspace();
    const std::vector<ActionSpec> all = shell.actions().all();
    auto* popup = new QMenu(&shell.widget());
    popup->setAttribute(Qt::WA_DeleteOnClose);
    fillMenu(*popup, shell.actions(),
             workspace.selection().empty() ? specsForNothing(all) : specsForMode(all, workspace.elements().kind));
    popup->popup(globalPosition);
}

}  // namespace pinion
