
#include "base/fmt.h"
#include "benchmarks/report/benchmark_table.h"
#include "benchmarks/results/benchmark_json.h"
#include "commands.h"
#include "io/text/text_file.h"

namespace glgate {
namespace {

BenchmarkResults ReadBenchmarkFile(const std::string& path) {
  return ParseBenchmarkResults(ReadTextFile(path, kMaxDataBytes), ShownName(path));
}

class BenchDiffCommand final : public Command {
 public:
  Usage Describe() override {
    return {"bench-diff",
            "Fail if a benchmark got significantly slower between two runs of `glgate bench`",
            {{"OLD", &old_, "FILE", "The earlier results", true},
             {"NEW", &new_, "FILE", "The later results", true},
             {"--threshold", &threshold_, "PERCENT",
              fmt::format("The slowdown that is allowed (default: {:g})", threshold_)},
             {"--allow-other-setup", &allow_other_setup_, "",
              "Do not exit 3 if the runs differ in machine, build or timing flags"},
             {"--verbose", &verbose_, "", "Show the rows that did not change, too"}},
            {"glgate bench-diff before.json after.json --threshold 10"}};
  }

  ExitCode Execute() override {
    BenchmarkResults before;
    BenchmarkResults after;
    ErrorList errors;
    errors.Try([&] { before = ReadBenchmarkFile(old_); });
    errors.Try([&] { after = ReadBenchmarkFile(new_); });
    errors.ThrowIfAny();
    const BenchmarkDiff diff =
        DiffBenchmarks(before, after, threshold_ / 100,
                       allow_other_setup_ ? OtherSetup::kAllow : OtherSetup::kRefuse);
    WriteTextFile("-", BenchmarkDiffText(diff, verbose_));
    return ExitCodeOf(diff);
  }

 private:
  std::string old_;
  std::string new_;
  double threshold_ = 20;
  bool allow_other_setup_ = false;
  bool verbose_ = false;
};

}  // namespace

std::unique_ptr<Command> NewBenchDiffCommand() { return std::make_unique<BenchDiffCommand>(); }

}  // namespace glgate
