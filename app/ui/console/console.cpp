#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QPointer>
#include <QScrollBar>
#include <QTimer>
#include <mutex>

#include "app/document/workspace.h"
#include "app/script/script_session.h"
#include "app/shell/actions.h"
#include "app/shell/shell.h"
#include "app/ui/console/console_input.h"
#include "app/ui/features.h"
#include "app/ui/files/file_dialogs.h"
#include "app/widgets/widgets.h"
#include "modeler/formats/files.h"

namespace pinion {
namespace {

constexpr std::size_t mostConsoleLines = 2000;
constexpr std::size_t longestConsoleLine = 4000;

struct ConsoleLine {
    std::string text;
    Tone tone = &Theme::text;
};

/// What scripts have said and the console has yet to show. However much they print, only the end is kept.
class Transcript {
public:
    void add(const std::string& text, Tone tone) {
        const std::scoped_lock lock(mutex_);
        lines_.push_back({text.size() > longestConsoleLine ? text.substr(0, longestConsoleLine) + "…" : text, tone});
        if (lines_.size() > mostConsoleLines) {
            lines_.pop_front();
        }
    }

    std::deque<ConsoleLine> take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(lines_, {});
    }

private:
    std::mutex mutex_;
    std::deque<ConsoleLine> lines_;
};

/// Shared with the commands, which may outlive the widget.
struct ConsoleState {
    /// A failure is told here, beside what caused it, and leaves the document as it was.
    std::vector<std::string> run(const std::function<Script()>& script, Draft& draft) {
        const Snapshot start = draft;
        try {
            const auto print = [this](const std::string& line) { transcript.add(line, &Theme::text); };
            ScriptSession::Answer answer = session.run(script(), print, draft);
            if (!answer.value.empty()) {
                transcript.add(answer.value, &Theme::accent);
            }
            return std::move(answer.variables);
        } catch (const Cancelled&) {
            transcript.add("Stopped. The document is as it was.", &Theme::warning);
            throw;
        } catch (const Error& error) {
            transcript.add(error.what(), &Theme::failure);
            static_cast<Snapshot&>(draft) = start;
            draft.messages.clear();
            return {};
        }
    }

    ScriptSession session;
    Transcript transcript;
};

class Console : public QWidget {
public:
    explicit Console(Workspace& workspace)
        : workspace_(workspace),
          log_(new QPlainTextEdit),
          input_(new ConsoleInput),
          stop_(makeButton(tr("Stop"), [&workspace] { workspace.cancel(); })) {
        QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        fixed.setPixelSize(12);
        log_->setObjectName("consoleLog");
        log_->setReadOnly(true);
        log_->setFont(fixed);
        log_->setMaximumBlockCount(mostConsoleLines);
        log_->setFocusPolicy(Qt::ClickFocus);
        log_->setPlaceholderText(
            tr("JavaScript. The object named document has the open parts and every command. "
               "Each entry is one undo step."));
        input_->setFont(fixed);
        input_->setVariables({"document", "print", "now"});
        stop_->setFocusPolicy(Qt::NoFocus);
        setFocusProxy(input_);
        QHBoxLayout* row = makeRow(4);
        row->addWidget(input_, 1);
        row->addWidget(stop_);
        QVBoxLayout* column = makeColumn(4, {12, 4, 12, 8}, this);
        column->addWidget(log_, 1);
        column->addLayout(row);

        pace_.setInterval(100);
        connect(&pace_, &QTimer::timeout, this, &Console::refresh);
        connect(&workspace, &Workspace::changed, this, &Console::refresh);
        connect(input_, &ConsoleInput::entered, this, [this](const QString& source) {
            submit("Console Entry", source, [text = source.toStdString()] { return Script{"", text}; });
        });
        refresh();
    }

    void runFile(const std::filesystem::path& file) {
        submit("Run Script", textOf(file), [file] { return Script{file.filename().string(), readFile(file)}; });
    }

private:
    void submit(std::string title, const QString& echo, std::function<Script()> script) {
        if (!state_) {
            state_ = std::make_shared<ConsoleState>();
        }
        append({{"› " + echo.toStdString(), &Theme::muted}});
        const auto variables = std::make_shared<std::vector<std::string>>();
        pace_.start();
        workspace_.submit({
            .title = std::move(title),
            .apply = [state = state_, variables,
                      script = std::move(script)](Draft& draft) { *variables = state->run(script, draft); },
            .finished =
                [input = QPointer(input_), variables](bool) {
                    if (input != nullptr && !variables->empty()) {
                        input->setVariables(*variables);
                    }
                },
        });
    }

    void refresh() {
        if (!workspace_.busy()) {
            pace_.stop();
        }
        stop_->setVisible(pace_.isActive());
        if (state_) {
            append(state_->transcript.take());
        }
    }

    void append(const std::deque<ConsoleLine>& lines) {
        if (lines.empty()) {
            return;
        }
        QTextCursor end(log_->document());
        end.movePosition(QTextCursor::End);
        end.beginEditBlock();
        for (const ConsoleLine& line : lines) {
            QTextCharFormat format;
            if (line.tone != &Theme::text) {
                format.setForeground(Theme::current().*line.tone);
            }
            end.insertText((end.atStart() ? "" : "\n") + QString::fromStdString(line.text), format);
        }
        end.endEditBlock();
        log_->verticalScrollBar()->setValue(log_->verticalScrollBar()->maximum());
    }

    Workspace& workspace_;
    std::shared_ptr<ConsoleState> state_;
    QPlainTextEdit* log_;
    ConsoleInput* input_;
    QPushButton* stop_;
    QTimer pace_;  ///< It runs while a script may.
};

}  // namespace

void addConsole(Shell& shell) {
    auto* console = new Console(shell.workspace());
    shell.addDrawerPage(Console::tr("Console"), console);
    shell.actions().add({{"console", "Console", "View", 7, "Runs JavaScript on the open document.", "script", "Ctrl+J"},
                         [&shell, console] {
                             console->isVisible() ? shell.actions().trigger("drawer") : shell.showDrawerPage(console);
                         }});
    shell.actions().add(
        {{"runScript", "Run Script…", "File", 4, "Runs a JavaScript file on the open document."}, [&shell, console] {
             askForFileToRead(shell.widget(), Console::tr("Run Script"), {}, {Console::tr("Script"), ".js"},
                              [&shell, console](const std::filesystem::path& file) {
                                  shell.showDrawerPage(console);
                                  console->runFile(file);
                              });
         }});
}

}  // namespace pinion
