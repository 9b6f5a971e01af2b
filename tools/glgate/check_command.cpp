
#include <algorithm>
#include <filesystem>

#include "base/fmt.h"
#include "base/text.h"
#include "cases/cases.h"
#include "commands.h"
#include "gtest/gtest_program.h"
#include "io/text/text_file.h"
#include "old_results.h"
#include "renderer_options.h"
#include "report/console.h"
#include "report/csv.h"
#include "report/problem_text.h"

namespace glgate {
namespace {

// `--csv $UNSET engine.yaml` would overwrite the expectation, and check the default ones instead.
void CheckCsvPath(const std::string& path, const std::string& result_path) {
  const std::string name = Lower(path);
  if (name.ends_with(".yaml") || name.ends_with(".yml") || name.ends_with(".json")) {
    throw InputError(
        {path}, "--csv takes the CSV file to write, and this is the name of another kind of file");
  }
  if (std::filesystem::path(path).lexically_normal() ==
      std::filesystem::path(result_path).lexically_normal()) {
    throw InputError({path}, "--csv and --gtest_output name the same file");
  }
  CheckOutputFile(path);
}

class CheckCommand final : public Command {
 public:
  Usage Describe() override {
    return {"check",
            "Check each renderer against expectations",
            renderers_.AppendTo(
                {{"EXPECTATION", &options_.expectations, "",
                  "Files or shipped names (default: baseline spec)"},
                 {"--waivers", &options_.waiver_files, "FILE",
                  "Known failures that are not to fail the gate; repeatable"},
                 {"--allow-unknown", &options_.allow_unknown, "",
                  "Do not exit 3 for a value that a snapshot or dump lacks"},
                 {"--proof-memory", &proof_memory_, "MIB",
                  fmt::format("Max memory that a proof may allocate (default: {})", proof_memory_)},
                 {"--csv", &csv_, "FILE", "Write the verdicts as deqp-runner's test,Status lines"},
                 {"-v,--verbose", &verbose_, "", "Show every test"}}),
            {"glgate check", "glgate check spec/gl-3.3 --gtest_output=xml:results.xml",
             "glgate check engine.yaml --snapshot glxinfo.txt",
             "glgate check spec '--gtest_filter=*/gles/*-*.proof/*'"},
            "--gtest_",
            &gtest_flags_};
  }

  void Prepare(std::span<const std::string> arguments) override {
    const auto [format, path] = GtestProgram::OutputIn(arguments);
    if (!path.ends_with('/')) {
      RetireOldResult(path);
    } else if (const std::string reserved = ReserveResultIn(path, format); !reserved.empty()) {
      reserved_output_flag_ = fmt::format("--gtest_output={}:{}", format, reserved);
    }
    // A listing writes no CSV.
    if (std::count(arguments.begin(), arguments.end(), "--gtest_list_tests") > 0) return;
    for (const std::string& csv : ValuesOfOption(arguments, {"--csv"})) RetireOldResult(csv);
  }

  ExitCode Execute() override {
    ProgressLine progress;
    options_.renderers = renderers_.Choice();
    options_.probe = renderers_.Probe(progress);
    options_.probe.memory_budget = static_cast<std::uint64_t>(proof_memory_) << 20;
    options_.cases = DeclaredCases();

    if (!reserved_output_flag_.empty()) gtest_flags_.push_back(reserved_output_flag_);
    GtestProgram program(gtest_flags_);
    if (!csv_.empty()) CheckCsvPath(csv_, program.result_path());
    Gate gate(options_);
    for (const std::string& output : {csv_, program.result_path()}) {
      if (!output.empty()) CheckOutputFile(output, gate.InputPaths());
    }
    progress.Clear();
    std::size_t problems_shown = 0;
    std::string console;
    const Run run = program.RunGate(std::move(gate), [&](const Run& it) {
      console = ConsoleText(it, {verbose_, UsesColor(program.Color())});
      problems_shown = it.problems.size();
    });
    progress.Clear();
    WriteTextFile("-", console);
    for (const Problem& problem : std::span(run.problems).subspan(problems_shown)) {
      PrintAside("problem", ProblemText(problem));
    }
    const bool only_listed = console.empty() && run.problems.empty();
    if (!csv_.empty() && !only_listed) WriteTextFile(csv_, CsvText(run));
    return ExitCodeOf(run);
  }

 private:
  GateOptions options_;
  RendererOptions renderers_;
  std::vector<std::string> gtest_flags_;
  std::string reserved_output_flag_;
  std::string csv_;
  int proof_memory_ = static_cast<int>(ProbeOptions().memory_budget >> 20);
  bool verbose_ = false;
};

}  // namespace

std::unique_ptr<Command> NewCheckCommand() { return std::make_unique<CheckCommand>(); }

}  // namespace glgate
