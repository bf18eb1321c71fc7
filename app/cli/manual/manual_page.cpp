#include <string_view>

#include <fmt/format.h>

#include "app/cli/manual/manual.h"

namespace pinion {
namespace {

constexpr std::string_view manualPageEnd = R"(.SH EXIT STATUS
.TP
.B 0
Success, perhaps with warnings.
.TP
.B 1
A failure, such as a bad file or script.
.TP
.B 2
A wrong call.
.TP
.B 3
.B clash
found parts that overlap.
.SH ENVIRONMENT
.TP
.B PINION_STRICT
If it is 1, a result that the kernel could not make tidy is a failure instead of a warning.
.SH FILES
.TP
.I \(ti/.config/Pinion/Pinion.conf
The window's settings and its recent files.
.TP
.I \(ti/.local/share/Pinion/recovery
Copies of unsaved work, which the window offers after a crash.
.SH SEE ALSO
.B pinion run \-\-types
describes all that scripts can call.
)";

/// Dashes and quotes stay what a shell needs, and a line cannot become a request.
std::string roffText(std::string_view text) {
    std::string escaped = text.starts_with('.') ? R"(\&)" : "";
    for (const char c : text) {
        if (c == '\'') {
            escaped += R"(\(aq)";
        } else if (c == '-' || c == '\\') {
            escaped += c == '-' ? R"(\-)" : R"(\e)";
        } else {
            escaped += c;
        }
    }
    return escaped;
}

std::string roffUsage(const Manual& manual) {
    return fmt::format(".B {}\n{}\n", manual.call, roffText(manual.synopsis()));
}

std::string roffDescription(const Manual& manual) {
    std::string text;
    for (const std::string& paragraph : manual.paragraphs) {
        text += fmt::format("{}{}\n", text.empty() ? "" : ".PP\n", roffText(paragraph));
    }
    for (const ManualEntry& entry : manual.entries) {
        text += fmt::format(".TP\n.B {}\n{}.\n", roffText(entry.heading()), roffText(entry.help));
    }
    text += ".PP\n.RS 4\n.EX\n";
    for (const std::string& line : manual.examples) {
        text += roffText(line) + '\n';
    }
    return text + ".EE\n.RE\n";
}

}  // namespace

std::string manualPage(const Manual& program) {
    std::string page = fmt::format(
        ".TH PINION 1 \"\" \"Pinion {}\" \"User Commands\"\n.nh\n.ad l\n"
        ".SH NAME\npinion \\- solid modeler: combine, cut, mend and draw polyhedra\n.SH SYNOPSIS\n{}",
        program.version, roffUsage(program));
    for (const Manual& subcommand : program.subcommands) {
        page += ".br\n" + roffUsage(subcommand);
    }
    page += ".SH DESCRIPTION\n" + roffDescription(program) + ".SH SUBCOMMANDS\n";
    for (const Manual& subcommand : program.subcommands) {
        page +=
            fmt::format(".SS {} {}\n{}", subcommand.call, roffText(subcommand.synopsis()), roffDescription(subcommand));
    }
    return page.append(manualPageEnd);
}

}  // namespace pinion
