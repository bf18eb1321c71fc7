#pragma once

class QWidget;

namespace pinion {

class LinkOverlay;
class Replayer;
class Shell;

/// The Topology tab, with its marks on the model, the replay and the operator log.
void addTopologyTab(Shell& shell);

/// The selected element's links, each a button.
QWidget* makeLinkDiagram(LinkOverlay& overlay);
QWidget* makeReplayBar(Replayer& replayer);
QWidget* makeOperatorLog(Replayer& replayer);

}  // namespace pinion
