#include "benchmarks/comparison/benchmark_diff.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>
#include <random>

#include "base/text.h"
#include "benchmarks/comparison/statistics.h"

namespace glgate {
namespace {

TEST(Statistics, RankTestAgreesWithCountingEveryInterleaving) {
  constexpr int kFirst = 4;
  constexpr int kAll = 10;
  std::vector<std::pair<int, double>> found;  // pairs out of order, and the test's answer
  for (unsigned mask = 0; mask < 1U << kAll; ++mask) {
    if (std::popcount(mask) != kFirst) continue;
    std::vector<double> first;
    std::vector<double> second;
    int inversions = 0;
    for (int rank = 0; rank < kAll; ++rank) {
      const bool in_first = (mask >> rank & 1) != 0;
      (in_first ? first : second).push_back(rank);
      if (in_first) inversions += static_cast<int>(second.size());
    }
    found.emplace_back(inversions, MannWhitneyPValue(first, second));
  }
  ASSERT_EQ(found.size(), 210U);
  for (const auto& one : found) {
    const auto as_extreme = std::count_if(
        found.begin(), found.end(), [&](const auto& other) { return other.first <= one.first; });
    EXPECT_DOUBLE_EQ(one.second, static_cast<double>(as_extreme) / 210);
  }
}

TEST(Statistics, TiesAreNoEvidence) {
  const std::vector<double> same(10, 5.0);
  EXPECT_EQ(MannWhitneyPValue(same, same), 1);
}

TEST(Statistics, ApproximationForLargeSamplesJoinsTheExactTest) {
  EXPECT_DOUBLE_EQ(MinPValue(30, 30), 1 / 118264581564861424.0);
  const auto chance = [](std::size_t size) {
    std::vector<double> first(size);
    std::vector<double> second(size);
    std::iota(first.begin(), first.end(), 0.0);
    std::iota(second.begin(), second.end(), 4.5);
    return MannWhitneyPValue(first, second);
  };
  EXPECT_NEAR(chance(31), chance(30), 0.003);
}

TEST(Statistics, HolmStopsAtTheFirstTestThatFallsShort) {
  EXPECT_EQ(SignificantAmong(std::vector{0.04, 0.01, 0.016, 0.03}, 0.05),
            (std::vector{false, true, true, false}));
}

struct Simulation {
  double machine = 1;    // multiplies every time
  double driver = 1;     // multiplies every time but the calibration rows'
  double first_row = 1;  // multiplies the time of query/0
  double noise = 0.05;
  int repetitions = 12;
};

BenchmarkResults Simulate(const Simulation& simulation, unsigned seed) {
  std::mt19937 random(seed);
  std::normal_distribution<double> noise(0, simulation.noise);
  RendererBenchmarks renderer{"r", "egl", "gl-compat", {{"GL_RENDERER", "llvmpipe (LLVM 15.0.6)"}}};
  const auto add = [&](const std::string& name, double time) {
    BenchmarkRow& row = renderer.rows.emplace_back(BenchmarkRow{name});
    for (int i = 0; i < simulation.repetitions; ++i) {
      const double outlier = random() % 50 == 0 ? 5 : 1;
      row.repetitions.push_back({1, time * simulation.machine * outlier * std::exp(noise(random))});
    }
  };
  for (int i = 0; i < 70; ++i) {
    add("query/" + std::to_string(i), 10 * simulation.driver * (i == 0 ? simulation.first_row : 1));
  }
  for (const char* name : {"calibration/a", "calibration/b"}) add(name, 100);
  return {.renderers = {renderer}};
}

std::size_t SlowerRows(const Simulation& after, double threshold = 0.2) {
  const BenchmarkDiff diff = DiffBenchmarks(Simulate({}, 1), Simulate(after, 2), threshold);
  EXPECT_TRUE(diff.problems.empty());
  const auto count = std::count_if(diff.rows.begin(), diff.rows.end(), [](const RowChange& row) {
    return row.change == SpeedChange::kSlower;
  });
  EXPECT_EQ(ExitCodeOf(diff), count == 0 ? ExitCode::kOk : ExitCode::kFailed);
  return count;
}

TEST(BenchmarkDiff, FailsOnlyAboveTheThreshold) {
  EXPECT_EQ(SlowerRows({.first_row = 2}), 1U);
  EXPECT_EQ(SlowerRows({.first_row = 2}, 1.5), 0U);
  EXPECT_EQ(SlowerRows({.first_row = 0.5}), 0U);
}

TEST(BenchmarkDiff, TellsTheMachineFromTheDriver) {
  EXPECT_EQ(SlowerRows({.machine = 2}), 0U);
  EXPECT_GE(SlowerRows({.driver = 2}), 65U);
  EXPECT_EQ(SlowerRows({.machine = 0.5, .first_row = 2}), 1U);
}

// Simulates a shared core in the first `busy` repetitions, which slows calibration/a by 1.75 and
// the queries by `queries_follow`.
BenchmarkResults OnASharedCore(BenchmarkResults results, int busy, double queries_follow) {
  for (BenchmarkRow& row : results.renderers[0].rows) {
    const double factor = row.name == "calibration/a" ? 1.75
                          : IsCalibration(row.name)   ? 1
                                                      : queries_follow;
    for (int i = 0; i < busy; ++i) row.repetitions[i].real_time *= factor;
  }
  return results;
}

TEST(BenchmarkDiff, SeesThroughAMachineThatFlipsBetweenSpeeds) {
  const auto code = [](double first_row, double queries_follow) {
    return ExitCodeOf(DiffBenchmarks(
        OnASharedCore(Simulate({}, 1), 8, queries_follow),
        OnASharedCore(Simulate({.first_row = first_row}, 2), 3, queries_follow), 0.2));
  };
  EXPECT_EQ(code(2, 1.75), ExitCode::kFailed);
  for (const double queries_follow : {1.0, 1.3, 1.75})
    EXPECT_EQ(code(1, queries_follow), ExitCode::kOk);
}

TEST(BenchmarkDiff, RaisesFewFalseAlarmsEvenWithNoThreshold) {
  int alarms = 0;
  for (unsigned seed = 0; seed < 200; seed += 2) {
    const Simulation noisy{.noise = 0.3};
    const BenchmarkDiff diff = DiffBenchmarks(Simulate(noisy, seed), Simulate(noisy, seed + 1), 0);
    alarms += ExitCodeOf(diff) != ExitCode::kOk ? 1 : 0;
  }
  EXPECT_LE(alarms, 10);
}

TEST(BenchmarkDiff, UsesTheMedianOfSingleTimingsAndIgnoresTheCostOfTheClock) {
  const auto with_median = [](double median, double mean) {
    BenchmarkResults results = Simulate({}, 1);
    for (Repetition& repetition : results.renderers[0].rows[0].repetitions) {
      repetition = {100, mean, 0, {{kMedianCounter, median}}};
    }
    return results;
  };
  const BenchmarkResults before = with_median(30, 30);
  EXPECT_EQ(ExitCodeOf(DiffBenchmarks(before, with_median(60, 9000), 0.2)), ExitCode::kOk);
  EXPECT_EQ(ExitCodeOf(DiffBenchmarks(before, with_median(900, 900), 0.2)), ExitCode::kFailed);
}

TEST(BenchmarkDiff, DecidesNothingOnWhatItCouldNotCompare) {
  using Change = void (*)(RendererBenchmarks&);
  const std::pair<const char*, Change> changes[] = {
      {"r/query/0 is not in the", [](auto& r) { r.rows.erase(r.rows.begin()); }},
      {"r/query/0 is",
       [](auto& r) {
         r.rows[0] = {"query/0", {}, NoAnswer{Verdict::kSkip, "no"}};
       }},
      {"too few repetitions of 1 row", [](auto& r) { r.rows[0].repetitions.resize(2); }},
      {"another renderer", [](auto& r) { r.strings["GL_RENDERER"] = "softpipe"; }},
      {"r/query/0 has a time of 0",
       [](auto& r) {
         r.rows[0].repetitions.assign(12, {1, 0});
       }},
      {"more than 3 times", [](auto& r) { r = Simulate({.machine = 10}, 2).renderers[0]; }},
      {"more than 3 times",
       [](auto& r) {
         r.rows.back().repetitions.assign(12, {1, 1000});
       }},
      {"another renderer", [](auto& r) { r.context = "gles"; }},
      {"is not in the new run", [](auto& r) { r.name = "other"; }},
      {"calibration", [](auto& r) { r.rows.resize(70); }},
      {"run: absent",
       [](auto& r) {
         r.left_out = NoAnswer{Verdict::kUnknown, "absent"};
       }},
  };
  const BenchmarkResults whole = Simulate({}, 1);
  for (const auto& [message, change] : changes) {
    BenchmarkResults changed = whole;
    change(changed.renderers[0]);
    for (const BenchmarkDiff& diff :
         {DiffBenchmarks(whole, changed, 0.2), DiffBenchmarks(changed, whole, 0.2)}) {
      EXPECT_EQ(ExitCodeOf(diff), ExitCode::kUndecided) << message;
      EXPECT_TRUE(Contains(Join(diff.problems, "\n"), message)) << Join(diff.problems, "\n");
    }
  }
  EXPECT_EQ(ExitCodeOf(DiffBenchmarks({}, {}, 0.2)), ExitCode::kUndecided);
}

TEST(BenchmarkDiff, ARendererOfWhichNothingWasComparedIsNoPass) {
  const NoAnswer skip{Verdict::kSkip, "no program"};
  const BenchmarkRow calibration{"calibration/a", {{1, 100}}};
  const std::pair<const char*, RendererBenchmarks> boards[] = {
      {"board is left out of both runs", {.name = "board", .left_out = skip}},
      {"board has no rows to compare", {.name = "board", .rows = {calibration}}},
      {"board has no rows to compare", {.name = "board", .rows = {{"a/b", {}, skip}, calibration}}},
      {"board/a/b has no repetitions", {.name = "board", .rows = {{"a/b"}, calibration}}}};
  for (const auto& [message, board] : boards) {
    BenchmarkResults results = Simulate({}, 1);
    results.renderers.push_back(board);
    const BenchmarkDiff diff = DiffBenchmarks(results, results, 0.2);
    EXPECT_EQ(ExitCodeOf(diff), ExitCode::kUndecided) << message;
    EXPECT_TRUE(Contains(Join(diff.problems, "\n"), message)) << Join(diff.problems, "\n");
  }
}

TEST(BenchmarkDiff, ARendererThatTheFilterLeftOutIsOnlyNoted) {
  BenchmarkResults results = Simulate({}, 1);
  results.renderers.push_back({.name = "board"});
  const BenchmarkDiff diff = DiffBenchmarks(results, results, 0.2);
  EXPECT_EQ(ExitCodeOf(diff), ExitCode::kOk);
  EXPECT_TRUE(Contains(Join(diff.notes, "\n"), "board: not compared"));
  results.renderers.erase(results.renderers.begin());
  EXPECT_EQ(ExitCodeOf(DiffBenchmarks(results, results, 0.2)), ExitCode::kUndecided);
}

// Adds a row that uses several threads and its calibration row, with their times multiplied.
BenchmarkResults WithThreads(BenchmarkResults results, double row_factor,
                             double calibration_factor) {
  std::vector<BenchmarkRow>& rows = results.renderers[0].rows;
  for (const auto& [name, factor] : {std::pair{"stall/threaded/glGetError", row_factor},
                                     {"calibration/threads/handoff", calibration_factor}}) {
    BenchmarkRow row{name, rows[1].repetitions};
    for (Repetition& repetition : row.repetitions) repetition.real_time *= factor;
    rows.push_back(std::move(row));
  }
  return results;
}

TEST(BenchmarkDiff, LoadOnOtherCoresExcusesOnlyTheRowsThatUseThem) {
  const auto code = [](double first_row, double row_factor, double calibration_factor) {
    return ExitCodeOf(DiffBenchmarks(
        WithThreads(Simulate({}, 1), 1, 1),
        WithThreads(Simulate({.first_row = first_row}, 2), row_factor, calibration_factor), 0.2));
  };
  EXPECT_EQ(code(1, 2, 2), ExitCode::kOk);
  EXPECT_EQ(code(1, 2, 1), ExitCode::kFailed);
  EXPECT_EQ(code(2, 2, 2), ExitCode::kFailed);
  EXPECT_EQ(code(1, 10, 10), ExitCode::kUndecided);
  EXPECT_EQ(code(2, 10, 10), ExitCode::kFailed);
}

TEST(BenchmarkDiff, ComparesAcrossADriverUpdateAndFailsOnACrash) {
  const BenchmarkResults before = Simulate({}, 1);
  BenchmarkResults after = before;
  after.renderers[0].strings["GL_RENDERER"] = "llvmpipe (LLVM 17.0.1)";
  EXPECT_EQ(ExitCodeOf(DiffBenchmarks(before, after, 0.2)), ExitCode::kOk);
  after.renderers[0].rows[0] = {"query/0", {}, NoAnswer{Verdict::kCrash, "SIGSEGV"}};
  EXPECT_EQ(ExitCodeOf(DiffBenchmarks(before, after, 0.2)), ExitCode::kFailed);
}

}  // namespace
}  // namespace glgate
