#include "report/console.h"

#include <algorithm>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"
#include "report/problem_text.h"
#include "report/summary.h"

namespace glgate {
namespace {

class ConsolePrinter {
 public:
  ConsolePrinter(const Run& run, const ConsoleOptions& options) : run_(run), options_(options) {}

  std::string Text() {
    std::map<std::string, std::map<ContextKind, VerdictCounts>> by_renderer;
    VerdictCounts all;
    for (const Result& result : run_.results) {
      ++by_renderer[result.name.renderer][result.name.context][result.outcome.verdict];
      ++all[result.outcome.verdict];
    }
    for (const RendererFacts& renderer : run_.renderers)
      AddRenderer(renderer, by_renderer[renderer.name]);
    for (const Result& result : run_.results) AddResult(result);
    if (!out_.empty()) out_ += '\n';
    for (const std::string& note : NoteTexts(run_)) out_ += "note: " + Indented(note, 6) + '\n';
    for (const std::string& problem : ProblemTexts(run_))
      out_ += "problem: " + Indented(problem, 9) + '\n';
    AddSummary(all);
    return std::move(out_);
  }

 private:
  std::string Painted(std::string_view word, Verdict verdict) const {
    if (!options_.color || verdict == Verdict::kSkip) return std::string(word);
    const int color = verdict == Verdict::kPass                        ? 32
                      : ExitCodeOf(verdict, true) == ExitCode::kFailed ? 31
                                                                       : 33;
    return fmt::format("\033[1;{}m{}\033[0m", color, word);
  }

  void AddRenderer(const RendererFacts& renderer,
                   const std::map<ContextKind, VerdictCounts>& contexts) {
    const std::string name = RendererString(renderer, kRendererQuery);
    out_ += PrintableLine(renderer.name + (name.empty() ? "" : ": " + name) +
                          (renderer.platform.empty() ? "" : ", on " + renderer.platform)) +
            '\n';
    if (!renderer.draws) out_ += fmt::format("  {}\n", kDrawsNothing);
    for (const auto& [variable, value] : renderer.overrides) {
      out_ += fmt::format("  {} by {}\n", Painted("overridden", Verdict::kWarn),
                          PrintableLine(fmt::format("{}={}", variable, value)));
    }
    for (const auto& [kind, counts] : contexts) {
      const Verdict worst = WorstOf(counts);
      const ContextFacts* context = FindContext(renderer, kind);
      const std::string* version =
          context != nullptr ? FindString(*context, kVersionQuery) : nullptr;
      out_ += fmt::format("  {} {:<9}  {:<40}  {}\n",
                          Painted(fmt::format("{:<7}", NameOf(worst)), worst), NameOf(kind),
                          version != nullptr ? PrintableLine(*version) : "-", CountsText(counts));
    }
  }

  void AddResult(const Result& result) {
    const Verdict verdict = result.outcome.verdict;
    // A proof that ran only in part is a skip with a value. Show it, unlike other skips.
    const bool plain =
        verdict == Verdict::kPass || (verdict == Verdict::kSkip && result.outcome.found.empty());
    if (plain && !options_.verbose) return;
    const std::string word = Upper(NameOf(verdict));
    std::string lines = FullName(result.name);
    for (const std::string& line : {Explanation(result), plain ? "" : LineText(result.location)}) {
      if (!line.empty()) lines += '\n' + line;
    }
    if (!plain || !std::exchange(after_plain_, true)) out_ += '\n';
    after_plain_ = plain;
    out_ += fmt::format("{} {}\n", Painted(word, verdict), Indented(lines, word.size() + 1));
  }

  void AddSummary(const VerdictCounts& all) {
    const ExitCode code = ExitCodeOf(run_);
    out_ += code == ExitCode::kOk       ? Painted("PASSED", Verdict::kPass)
            : code == ExitCode::kFailed ? Painted("FAILED", Verdict::kFail)
                                        : Painted("NO DECISION", Verdict::kUnknown);
    out_ += fmt::format(": {} on {}", CountsText(all), Counted(run_.renderers.size(), "renderer"));
    if (run_.shard_count > 1)
      out_ += fmt::format(", in shard {} of {}", run_.shard, run_.shard_count);
    if (run_.selection.left_out > 0) out_ += ", " + LeftOutText(run_.selection);
    out_ += '\n';
    if (code != ExitCode::kUndecided) return;
    const auto is_missing = [](const RendererFacts& it) { return it.failed_to_start.has_value(); };
    const auto is_absence = [](const Problem& it) {
      return std::holds_alternative<problem::AbsentRenderer>(it.what);
    };
    if (std::any_of(run_.problems.begin(), run_.problems.end(), is_absence) ||
        std::any_of(run_.renderers.begin(), run_.renderers.end(), is_missing)) {
      out_ += "`glgate list` shows what there is.\n";
    } else if (all.contains(Verdict::kUnknown) && !run_.allow_unknown && run_.problems.empty()) {
      out_ += "Record what is unknown with `glgate capture`, or accept it with --allow-unknown.\n";
    }
  }

  const Run& run_;
  ConsoleOptions options_;
  std::string out_;
  bool after_plain_ = false;
};

}  // namespace

std::string ConsoleText(const Run& run, const ConsoleOptions& options) {
  return ConsolePrinter(run, options).Text();
}

std::string Indented(std::string_view text, std::size_t indent) {
  std::string indented;
  for (const char c : Printable(text)) {
    indented += c;
    if (c == '\n') indented.append(indent, ' ');
  }
  return indented;
}

}  // namespace glgate
