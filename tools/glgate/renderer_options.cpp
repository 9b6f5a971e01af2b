#include "renderer_options.h"

#include "base/diagnostic.h"
#include "base/fmt.h"
#include "base/text.h"
#include "platform/platforms.h"

namespace glgate {
namespace {

std::vector<std::string> SplitAtCommas(const std::vector<std::string>& values, const char* option) {
  std::vector<std::string> parts;
  for (const std::string& value : values) {
    const std::vector<std::string_view> some = Split(value, ",");
    if (some.empty()) throw InputError(fmt::format("{} takes names, not '{}'", option, value));
    for (const std::string_view part : some) parts.emplace_back(Trim(part));
  }
  return parts;
}

}  // namespace

std::vector<Option> RendererOptions::AppendTo(std::vector<Option> own) {
  const std::vector<std::string_view> names = PlatformNames();
  const std::string platforms = Join(std::vector<std::string>(names.begin(), names.end()), ", ");
  own.insert(
      own.end(),
      {{"--platform", &choice_.platforms, "NAME,...", "Where to look: " + platforms + ", or all"},
       {"--renderers", &choice_.files, "FILE", "The renderers that this file names"},
       {"--renderer", &choice_.names, "NAME,...",
        "Only these renderers, as `glgate list` names them"},
       {"--snapshot", &choice_.snapshots, "PATH",
        "A snapshot, a dump, a folder of them, or - for stdin; repeatable"},
       {"--jobs", &jobs_, "N", "Probes to run in parallel (default: one for each core)"},
       {"--timeout", &timeout_, "SECONDS",
        fmt::format("For each step of a probe (default: {:g})", timeout_)}});
  return own;
}

RendererChoice RendererOptions::Choice() const {
  RendererChoice choice = choice_;
  choice.platforms = SplitAtCommas(choice_.platforms, "--platform");
  choice.names = SplitAtCommas(choice_.names, "--renderer");
  return choice;
}

ProbeOptions RendererOptions::Probe(ProgressLine& progress) const {
  if (jobs_ == 0) throw InputError("--jobs must be at least 1");
  if (timeout_ == 0) throw InputError("--timeout must be more than 0");
  return {.timeout = std::chrono::duration<double>(timeout_),
          .jobs = std::max(jobs_, 0),
          .on_step = [&progress](const RendererSpec& spec, const Question& question) {
            const std::string& name = spec.name.empty() ? spec.platform : spec.name;
            progress.Show(fmt::format("{}{}{} {}", name, name.empty() ? "" : ": ",
                                      NameOf(question.step),
                                      question.step == Step::kRunCase ? question.name : ""));
          }};
}

std::vector<std::string> RendererOptions::InputFiles() const { return InputPathsOf(choice_); }

void PrintNotesOn(const Renderers& renderers) {
  PrintSourceRemarks(NotesOn(renderers), renderers.empty_sources);
}

}  // namespace glgate
