#include <fmt/core.h>

#include "cases/cases.h"
#include "commands.h"
#include "gtest/gtest_program.h"
#include "io/text/text_file.h"
#include "renderer_options.h"
#include "report/console.h"
#include "report/csv.h"
#include "report/problem_text.h"

namespace glgate {
namespace {

class CheckCommand final : public Command {
 public:
  Usage Describe() override {
    return {"check",
            "Check each renderer against expectations",
            renderers_.After(
                {{"EXPECTATION", &options_.expectations, "",
                  "Files or shipped names (default: baseline spec)"},
                 {"--waivers", &options_.waiver_files, "FILE",
                  "Known failures that are not to fail the gate; repeatable"},
                 {"--allow-unknown", &options_.allow_unknown, "",
                  "Do not exit 3 for a value that a snapshot or dump lacks"},
                 {"--proof-memory", &proof_memory_, "MIB",
                  fmt::format("The most that a proof may allocate (default: {})", proof_memory_)},
                 {"--csv", &csv_, "FILE", "Write the verdicts as deqp-runner's test,Status lines"},
                 {"-v,--verbose", &verbose_, "", "Show every test"}}),
            {"glgate check", "glgate check spec/gl-3.3 --gtest_output=xml:results.xml",
             "glgate check engine.yaml --snapshot glxinfo.txt",
             "glgate check spec '--gtest_filter=*/gles/*-*.proof/*'"},
            "--gtest_",
            &gtest_flags_};
  }

  ExitCode Execute() override {
    ProgressLine progress;
    options_.renderers = renderers_.Choice();
    options_.probe = renderers_.Probe(progress);
    options_.probe.memory_budget = static_cast<std::uint64_t>(proof_memory_) << 20;
    options_.cases = DeclaredCases();

    GtestProgram program(gtest_flags_);
    if (!csv_.empty()) CheckOutputFile(csv_);
    Gate gate(options_);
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
  std::string csv_;
  int proof_memory_ = static_cast<int>(ProbeOptions().memory_budget >> 20);
  bool verbose_ = false;
};

}  // namespace

std::unique_ptr<Command> NewCheckCommand() { return std::make_unique<CheckCommand>(); }

}  // namespace glgate
