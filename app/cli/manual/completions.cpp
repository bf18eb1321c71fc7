#include <string_view>

#include <fmt/format.h>

#include "app/cli/manual/manual.h"

namespace pinion {
namespace {

/// With a backslash before each of `special`.
std::string backslashed(std::string_view text, std::string_view special) {
    std::string escaped;
    for (const char c : text) {
        escaped += special.find(c) == std::string_view::npos ? std::string{c} : std::string{'\\', c};
    }
    return escaped;
}

std::string doubleQuoted(std::string_view text) {
    return '"' + backslashed(text, R"(\"$)") + '"';
}

std::vector<std::string> subcommandNamesOf(const Manual& program) {
    std::vector<std::string> names;
    names.reserve(program.subcommands.size());
    for (const Manual& subcommand : program.subcommands) {
        names.push_back(subcommand.name);
    }
    return names;
}

// bash

constexpr std::string_view bashFrame = R"sh(# Completion of pinion for bash, from 'pinion help --completion bash'.
_pinion() {{
    local word=$2 previous=$3 subcommand= flags= words= files=
    if [[ $previous == = ]]; then
        previous=${{COMP_WORDS[COMP_CWORD - 2]}}
    elif [[ $word == = ]]; then
        word=
    fi
    ((COMP_CWORD > 1)) && subcommand=${{COMP_WORDS[1]}}
    case $subcommand in
{}    esac
    ((COMP_CWORD == 1)) && words="{}"
    [[ $word == -* ]] && words=$flags files=
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
    if [[ $files && ${{#COMPREPLY[@]}} == 0 ]]; then
        compopt -o default
    fi
}}
complete -F _pinion pinion
)sh";

std::string bashValues(const ManualEntry& entry) {
    return fmt::format(R"(words="{}" files={})", fmt::join(entry.choices, " "), entry.namesFile ? "yes" : "");
}

std::string bashCase(const std::string& pattern, const Manual& manual) {
    std::vector<std::string> flags;
    std::string cases;
    for (const ManualEntry& entry : manual.entries) {
        flags.insert(flags.end(), entry.flags.begin(), entry.flags.end());
        if (!entry.flags.empty() && !entry.value.empty()) {
            cases += fmt::format("        {}) flags= {} ;;\n", fmt::join(entry.flags, "|"), bashValues(entry));
        }
    }
    return fmt::format("    {})\n        flags=\"{}\" {}\n        case $previous in\n{}        esac ;;\n", pattern,
                       fmt::join(flags, " "), bashValues(manual.entries.front()), cases);
}

// zsh

constexpr std::string_view zshFrame = R"sh(#compdef pinion
# Completion of pinion for zsh, from 'pinion help --completion zsh'.
local -a subcommands=(
{})
if ((CURRENT > 2)); then
    case $words[2] in
{}    esac
elif [[ $PREFIX != -* ]] && _describe subcommand subcommands; then
    return
fi
_arguments{}
)sh";

std::string zshArguments(const Manual& manual) {
    std::string specifications;
    for (const ManualEntry& entry : manual.entries) {
        const std::string values = entry.choices.empty() ? " " : fmt::format("({})", fmt::join(entry.choices, " "));
        const std::string value =
            entry.value.empty() ? "" : fmt::format(":{}:{}", entry.value, entry.namesFile ? "_files" : values);
        if (&entry == &manual.entries.front()) {
            specifications += ' ' + doubleQuoted((entry.namesFile ? "*" : "") + value);
        }
        for (const std::string& flag : entry.flags) {
            specifications +=
                " \\\n            " + doubleQuoted(fmt::format("({}){}{}[{}]{}", fmt::join(entry.flags, " "), flag,
                                                               flag.size() > 2 && !value.empty() ? "=" : "",
                                                               backslashed(entry.help, "[]:"), value));
        }
    }
    return specifications;
}

// fish

std::string fishEntries(const std::string& condition, const Manual& manual) {
    std::string lines;
    for (const ManualEntry& entry : manual.entries) {
        lines += "complete -c pinion -n " + doubleQuoted(condition);
        for (const std::string& flag : entry.flags) {
            lines += flag.starts_with("--") ? " -l " + flag.substr(2) : " -s " + flag.substr(1);
        }
        if (!entry.value.empty()) {
            lines += fmt::format("{} {}", entry.flags.empty() ? "" : " -r", entry.namesFile ? "-F" : "-f");
        }
        if (!entry.choices.empty()) {
            lines += fmt::format(R"( -a "{}")", fmt::join(entry.choices, " "));
        }
        lines += entry.flags.empty() ? "\n" : " -d " + doubleQuoted(entry.help) + '\n';
    }
    return lines;
}

}  // namespace

std::string bashCompletion(const Manual& program) {
    std::string cases;
    for (const Manual& subcommand : program.subcommands) {
        cases += bashCase(subcommand.name, subcommand);
    }
    return fmt::format(bashFrame, cases + bashCase("*", program), fmt::join(subcommandNamesOf(program), " "));
}

std::string zshCompletion(const Manual& program) {
    std::string summaries;
    std::string cases;
    for (const Manual& subcommand : program.subcommands) {
        summaries += "    " + doubleQuoted(subcommand.name + ':' + subcommand.paragraphs.front()) + '\n';
        cases += fmt::format(
            "    {})\n        shift words\n        ((CURRENT--))\n        _arguments{}\n        return ;;\n",
            subcommand.name, zshArguments(subcommand));
    }
    return fmt::format(zshFrame, summaries, cases, zshArguments(program));
}

std::string fishCompletion(const Manual& program) {
    std::string script =
        "# Completion of pinion for fish, from 'pinion help --completion fish'.\n"
        "function __pinion_runs\n    set -l words (commandline -opc)\n    test \"$words[2]\" = $argv[1]\nend\n" +
        fishEntries("__fish_use_subcommand", program);
    for (const Manual& subcommand : program.subcommands) {
        script += fmt::format("complete -c pinion -n __fish_use_subcommand -a {} -d {}\n", subcommand.name,
                              doubleQuoted(subcommand.paragraphs.front()));
        script += fishEntries("__pinion_runs " + subcommand.name, subcommand);
    }
    return script;
}

}  // namespace pinion
