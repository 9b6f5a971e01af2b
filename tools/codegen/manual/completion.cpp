
#include "base/fmt.h"
#include "base/text.h"
#include "manual/manual.h"
#include "platform/platforms.h"

namespace glgate {
namespace {

// The script does not need the bash-completion package. Bash splits --flag=value into three words,
// which the two tests for = allow for.
constexpr char kScript[] = R"(# bash completion for glgate
# shellcheck shell=bash

_glgate() {{
  local current=$2 previous=$3 flags='' words='' files='' stem=''
  if [[ $previous == = ]]; then previous=${{COMP_WORDS[COMP_CWORD - 2]}}; fi
  if [[ $current == = ]]; then current=''; fi

  if ((COMP_CWORD == 1)); then
    flags='--help --version' words='{}'
  else
    case ${{COMP_WORDS[1]}} in
{}    esac
  fi

  if [[ $current == -* ]]; then words=$flags files=''; fi
  if [[ $previous == --platform && $current == *,* ]]; then stem=${{current%,*}},; fi
  mapfile -t COMPREPLY < <(
    compgen -P "$stem" -W "$words" -- "${{current#"$stem"}}"
    if [[ $files ]]; then compgen -f -- "$current"; fi
  )
}}

complete -o filenames -F _glgate glgate
)";

// Shell assignments to `words` and `files`, which say how to complete this option's value.
std::string ValuesOf(const Option& option, std::span<const std::string> shipped) {
  std::vector<std::string> words = option.choices;
  if (option.names == "--platform") {
    for (const std::string_view name : PlatformNames()) words.emplace_back(name);
    words.emplace_back("all");
  }
  if (option.names == "EXPECTATION") words.assign(shipped.begin(), shipped.end());
  const bool files =
      option.choices.empty() &&
      (option.IsPositional() || option.value_name == "FILE" || option.value_name == "PATH");
  return fmt::format("words='{}' files='{}'", Join(words, " "), files ? "yes" : "");
}

std::string CompletionCaseOf(const Usage& usage, std::span<const std::string> shipped) {
  std::vector<std::string> flags = {"--help"};
  std::string values;
  std::string positional;
  for (const Option& option : usage.options) {
    if (option.IsPositional()) {
      if (positional.empty()) positional = ValuesOf(option, shipped);
      continue;
    }
    const std::vector<std::string_view> parts = Split(option.names, ",");
    const std::vector<std::string> names(parts.begin(), parts.end());
    flags.insert(flags.end(), names.begin(), names.end());
    if (std::holds_alternative<bool*>(option.value)) continue;
    values += fmt::format("          {}) {} ;;\n", Join(names, " | "), ValuesOf(option, shipped));
  }
  return fmt::format(
      "      {})\n        flags='{}'\n        case $previous in\n{}          *) {} ;;\n"
      "        esac\n        ;;\n",
      usage.name, Join(flags, " "), values, positional.empty() ? "words=$flags" : positional);
}

}  // namespace

std::string BashCompletion(std::span<const Usage> usages, std::span<const std::string> shipped) {
  std::vector<std::string> names;
  std::string cases;
  for (const Usage& usage : usages) {
    names.push_back(usage.name);
    cases += CompletionCaseOf(usage, shipped);
  }
  return fmt::format(kScript, Join(names, " "), cases);
}

}  // namespace glgate
