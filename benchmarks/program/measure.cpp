#include "benchmarks/program/measure.h"

#include <algorithm>

namespace glgate {
namespace {

// A repetition is the fastest of this many batches, run at different moments, because other load on
// the machine can only add time.
constexpr int kBatches = 5;

// Runs `work`. Returns why the row must be left out, or nothing if it ran without a GL error.
std::optional<NoAnswer> NoAnswerIn(const BenchTarget& target, const std::function<void()>& work) {
  std::optional<NoAnswer> no_answer;
  try {
    work();
    if (target.IsLive()) {
      // Finish this row's queued work, so that it is not timed as part of the next row.
      target.gl().Finish();
      CheckError(target.gl(), "the row");
    }
    return std::nullopt;
  } catch (const Unsupported& reason) {
    no_answer = {Verdict::kSkip, reason.what()};
  } catch (const OutOfMemory& reason) {
    no_answer = {Verdict::kSkip, reason.what()};
  } catch (const std::runtime_error& failure) {
    no_answer = {Verdict::kFail, failure.what()};
  }
  if (target.IsLive()) TakeError(target.gl());
  return no_answer;
}

class RowReporter : public benchmark::BenchmarkReporter {
 public:
  explicit RowReporter(const SendReply& send) : send_(send) {}

  void LeaveOut(const std::string& name, const NoAnswer& no_answer) {
    if (left_out_.emplace(name, no_answer).second)
      send_({.row = BenchmarkRow{name, {}, no_answer}});
  }

  bool ReportContext(const Context& /*context*/) override { return true; }

  void ReportRuns(const std::vector<Run>& runs) override {
    std::vector<Repetition> batches;
    for (const Run& run : runs) {
      if (run.run_type != Run::RT_Iteration || left_out_.contains(run.run_name.function_name))
        return;
      Repetition& batch = batches.emplace_back(
          Repetition{run.iterations, run.GetAdjustedRealTime(), run.GetAdjustedCPUTime()});
      for (const auto& [name, counter] : run.counters) batch.counters[name] = counter.value;
    }
    if (batches.empty()) return;
    const auto fastest = std::min_element(
        batches.begin(), batches.end(),
        [](const Repetition& a, const Repetition& b) { return a.real_time < b.real_time; });
    send_({.row = BenchmarkRow{runs.front().run_name.function_name, {*fastest}}});
  }

 private:
  const SendReply& send_;
  std::map<std::string, NoAnswer> left_out_;
};

}  // namespace

void MeasureRows(const BenchTarget& target, const Rows& rows, const SendReply& send) {
  RowReporter reporter(send);
  std::string entered;
  // A message wakes glgate, which disturbs the timing. So a row is not announced again while Google
  // Benchmark repeats it to find its number of iterations.
  const auto attempt = [&](const std::string& name, const std::function<void()>& work) {
    if (std::exchange(entered, name) != name) send({.entering = name});
    const std::optional<NoAnswer> no_answer = NoAnswerIn(target, work);
    if (no_answer) reporter.LeaveOut(name, *no_answer);
    return !no_answer;
  };

  for (const Row& row : rows) {
    Timer timer;
    if (!attempt(row.name, [&] { timer = row.prepare(); })) continue;
    auto* registered = benchmark::RegisterBenchmark(
        row.name.c_str(), [&attempt, &row, timer](benchmark::State& state) {
          if (!attempt(row.name, [&] { timer(state); })) state.SkipWithError("left out");
        });
    registered->Unit(benchmark::kNanosecond)->Repetitions(row.keeps_outliers ? 1 : kBatches);
    registered->ReportAggregatesOnly(false);
    if (row.samples > 0) {
      registered->Iterations(row.samples)->UseManualTime();
    } else {
      registered->UseRealTime();
    }
  }
  benchmark::RunSpecifiedBenchmarks(&reporter, "all");
  benchmark::ClearRegisteredBenchmarks();
}

}  // namespace glgate
