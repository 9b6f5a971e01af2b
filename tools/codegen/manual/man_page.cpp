
#include "base/fmt.h"
#include "base/release.h"
#include "base/text.h"
#include "glgate/command_line.h"
#include "manual/manual.h"

namespace glgate {
namespace {

constexpr char kClosingSections[] = R"(.SH ENVIRONMENT
.TP
.BR GTEST_TOTAL_SHARDS ", " GTEST_SHARD_INDEX
Make \fBcheck\fR run one shard of its tests.
.SH FILES
These paths are relative to the folder where glgate is installed, which can be moved.
.TP
.I bin/glgate\-probe
Loads a driver, so that \fBglgate\fR never does. Run alone, it prints a snapshot.
.TP
.I share/glgate/expectations/
The shipped expectations. A shipped name is a path relative to this folder, without \fI.yaml\fR.
.TP
.I share/doc/glgate/
The manual, with the formats of expectation, waiver and renderer files.
)";

// Escapes text so that roff prints it literally, and examples can be pasted into a shell.
std::string Roff(std::string_view text) {
  std::string escaped = text.starts_with('.') ? "\\&" : "";
  for (const char c : text) {
    escaped += c == '\\'   ? "\\e"
               : c == '-'  ? "\\-"
               : c == '\'' ? "\\(aq"
               : c == '`'  ? "\\(ga"
                           : std::string(1, c);
  }
  return escaped;
}

std::string SynopsisOf(const Usage& usage) {
  std::string text = fmt::format("\\fBglgate {}\\fR", Roff(usage.name));
  std::string positionals;
  bool has_options = false;
  for (const Option& option : usage.options) {
    has_options = has_options || !option.IsPositional();
    if (!option.IsPositional()) continue;
    const bool repeats = std::holds_alternative<std::vector<std::string>*>(option.value);
    const std::string word = fmt::format("\\fI{}\\fR{}", Roff(option.names), repeats ? "..." : "");
    positionals += option.required ? ' ' + word : " [" + word + ']';
  }
  return text + (has_options ? " [\\fIOPTION\\fR...]" : "") + positionals;
}

std::string ManEntryOf(const Option& option) {
  std::vector<std::string> names;
  for (const std::string_view name : Split(option.names, ",")) {
    names.push_back(fmt::format("\\f{}{}\\fR", option.IsPositional() ? 'I' : 'B', Roff(name)));
  }
  const std::string value =
      option.value_name.empty() ? "" : fmt::format(" \\fI{}\\fR", Roff(option.value_name));
  return fmt::format(".TP\n{}{}\n{}{}\n", Join(names, ", "), value, Roff(option.help),
                     option.required && !option.IsPositional() ? " (required)" : "");
}

std::string ManSectionOf(const Usage& usage) {
  std::string text = fmt::format(".SS glgate {}\n{}.\n", Roff(usage.name), Roff(usage.summary));
  for (const Option& option : usage.options) text += ManEntryOf(option);
  if (!usage.passed_prefix.empty()) {
    text +=
        fmt::format(".TP\n\\fB{}\\fR*\nEvery such flag is passed on\n", Roff(usage.passed_prefix));
  }
  text += ".PP\nExamples:\n.RS\n.EX\n";
  for (const std::string& example : usage.examples) text += Roff(example) + '\n';
  return text + ".EE\n.RE\n";
}

}  // namespace

std::string ManPage(std::span<const Usage> usages) {
  std::string text = fmt::format(
      ".nr HY 0\n.TH GLGATE 1 \"\" \"glgate {}\" \"User Commands\"\n.nh\n.ad l\n"
      ".SH NAME\nglgate \\- check OpenGL and OpenGL ES drivers against requirements\n"
      ".SH SYNOPSIS\n",
      kRelease);
  for (const Usage& usage : usages) text += SynopsisOf(usage) + "\n.br\n";
  text +=
      "\\fBglgate\\fR [\\fICOMMAND\\fR] \\fB\\-\\-help\\fR\n.br\n\\fBglgate \\-\\-version\\fR\n";
  text += fmt::format(".SH DESCRIPTION\n{}\n.SH COMMANDS\n", Roff(kProgramSummary));
  for (const Usage& usage : usages) text += ManSectionOf(usage);
  text += ".SH EXIT STATUS\nIf several apply, 2 takes precedence over 1, and 1 over 3.\n";
  for (std::size_t code = 0; code < std::size(kExitCodeMeanings); ++code) {
    text += fmt::format(".TP\n.B {}\n{}\n", code, Roff(kExitCodeMeanings[code]));
  }
  return text + kClosingSections;
}

}  // namespace glgate
