
#include <algorithm>
#include <array>
#include <ctime>

#include "base/fmt.h"
#include "benchmarks/report/benchmark_table.h"
#include "benchmarks/runner/bench_flags.h"
#include "benchmarks/runner/bench_runner.h"
#include "commands.h"
#include "io/text/text_file.h"
#include "old_results.h"
#include "os/environment.h"
#include "renderer_options.h"

namespace glgate {
namespace {

// How many times --benchmark_min_time a row may take: its batches, and the trial runs that find
// their length.
constexpr double kMaxBatchesOfARow = 20;

std::string NowInUtc() {
  const std::time_t now = std::time(nullptr);
  std::array<char, 32> text{};
  std::strftime(text.data(), text.size(), "%Y-%m-%dT%H:%M:%S+00:00", std::gmtime(&now));
  return text.data();
}

std::string ResultsText(const BenchmarkResults& results, BenchFormat format,
                        const BenchmarkOutputOptions& options) {
  if (format == BenchFormat::kConsole) return BenchmarkText(results);
  return (format == BenchFormat::kJson ? BenchmarkJsonText : BenchmarkCsvText)(results, options);
}

// Measures one renderer at a time, after ending every probe, so that nothing else disturbs the
// timing.
BenchmarkResults BenchmarkAll(Renderers& renderers, const BenchFlags& flags,
                              const ProbeOptions& probe, ProgressLine& progress) {
  AskEach(renderers, probe, [](LiveRenderer& /*started*/) {});
  BenchmarkResults results{.date = NowInUtc()};
  for (const Renderer& renderer : renderers.chosen) {
    const RendererFacts& facts = renderer.facts();
    if (std::optional<NoAnswer> no_answer = facts.failed_to_start) {
      if (IsAbsent(facts) || !renderer.live) no_answer->verdict = Verdict::kUnknown;
      results.renderers.push_back({.name = facts.name, .left_out = no_answer});
      continue;
    }
    const auto show = [&](int repetition) {
      progress.Show(
          fmt::format("{}: repetition {} of {}", facts.name, repetition, flags.repetitions));
      // The progress line is only shown on a terminal, so tell a log too.
      if (repetition == 1 && !os::IsTerminal(2)) PrintAside("measuring", facts.name);
    };
    const std::chrono::duration<double> allowance(kMaxBatchesOfARow * flags.min_seconds);
    const BenchOptions options{flags.selects, flags.list_tests ? 0 : flags.repetitions,
                               flags.passed, probe.timeout + allowance, show};
    RendererSpec spec = renderer.live ? renderer.live->spec() : RendererSpec();
    spec.name = facts.name;
    results.renderers.push_back(BenchmarkRenderer(
        spec, renderer.live ? std::nullopt : std::optional(facts), options, results.machine));
  }
  return results;
}

ExitCode ListRows(const BenchmarkResults& results) {
  std::string names;
  bool complete = true;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const BenchmarkRow& row : renderer.rows) names += renderer.name + "/" + row.name + '\n';
    if (!renderer.left_out) continue;
    PrintAside("left out", renderer.name + ": " + renderer.left_out->reason);
    complete = complete && renderer.left_out->verdict == Verdict::kSkip;
  }
  WriteTextFile("-", names);
  return complete && !names.empty() ? ExitCode::kOk : ExitCode::kUndecided;
}

class BenchCommand final : public Command {
 public:
  Usage Describe() override {
    return {"bench",
            "Measure what capability queries cost on each renderer, one renderer at a time",
            renderers_.AppendTo({{"-o,--output", &output_, "FILE",
                                  "Also write the results there, as Google Benchmark's JSON"}}),
            {"glgate bench -o before.json", "glgate bench --benchmark_filter=lookup/hit",
             "glgate bench --snapshot adreno.json"},
            "--benchmark_",
            &flags_};
  }

  void Prepare(std::span<const std::string> arguments) override {
    if (!ValuesOfOption(arguments, {"--benchmark_list_tests"}).empty() ||
        std::count(arguments.begin(), arguments.end(), "--benchmark_list_tests") > 0) {
      return;
    }
    for (const std::string& path :
         ValuesOfOption(arguments, {"-o", "--output", "--benchmark_out"})) {
      RetireOldBenchmarks(path);
    }
  }

  ExitCode Execute() override {
    BenchFlags flags = ParseBenchFlags(flags_);
    if (!output_.empty() && !flags.out.empty()) {
      throw InputError("-o and --benchmark_out are one option: give only one");
    }
    if (flags.out.empty()) flags.out = output_;
    if (!flags.out.empty()) CheckOutputFile(flags.out, renderers_.InputFiles());
    CheckBenchFlags(flags.passed);

    ProgressLine progress;
    const ProbeOptions probe = renderers_.Probe(progress);
    Renderers renderers = ChooseRenderers(renderers_.Choice(), probe);
    const BenchmarkResults results = BenchmarkAll(renderers, flags, probe, progress);
    progress.Clear();
    PrintNotesOn(renderers);
    return flags.list_tests ? ListRows(results) : Conclude(results, flags);
  }

 private:
  static ExitCode Conclude(const BenchmarkResults& results, const BenchFlags& flags) {
    const ExitCode code = ExitCodeOf(results);
    if (code == ExitCode::kUndecided && !HasMeasurements(results)) {
      WriteTextFile("-", BenchmarkText(results));
      PrintAside("no decision",
                 flags.filter.empty()
                     ? "nothing was measured"
                     : "nothing that --benchmark_filter=" + flags.filter +
                           " selects was measured; --benchmark_list_tests names the rows");
      return code;
    }
    // Write the file first, so that a closed stdout cannot lose the results of a long run.
    if (!flags.out.empty()) {
      WriteTextFile(flags.out, ResultsText(results, flags.out_format, flags.output));
    }
    BenchmarkOutputOptions shown = flags.output;
    shown.aggregates_only = shown.aggregates_only || flags.display_aggregates_only;
    if (flags.out != "-") WriteTextFile("-", ResultsText(results, flags.format, shown));
    return code;
  }

  RendererOptions renderers_;
  std::string output_;
  std::vector<std::string> flags_;
};

}  // namespace

std::unique_ptr<Command> NewBenchCommand() { return std::make_unique<BenchCommand>(); }

}  // namespace glgate
