#include "benchmarks/report/benchmark_table.h"

#include <gtest/gtest.h>

namespace glgate {
namespace {

BenchmarkRow StallRow() {
  BenchmarkRow row{"stall/x"};
  for (const double time : {1, 2, 9}) {
    row.repetitions.push_back(
        {.counters = {
             {kMedianCounter, time}, {kP99Counter, time * 1e3}, {kWorstCounter, time * 1e6}}});
  }
  return row;
}

TEST(BenchmarkTable, PutsRenderersSideBySideAndSaysWhatIsMissing) {
  const NoAnswer old{Verdict::kSkip, "too old"};
  const RendererBenchmarks first{.name = "first",
                                 .context = "gles",
                                 .strings = {{"GL_RENDERER", "One\x1b"}},
                                 .rows = {{"parse/extensions/glgate", {{1, 1000}}},
                                          {"lookup/hit/glgate", {{1, 4}, {1, 5}, {1, 90}}},
                                          {"lookup/hit/glu", {{1, 305}}},
                                          StallRow()}};
  const RendererBenchmarks second{
      .name = "second",
      .context = "gl-core",
      .rows = {{"lookup/hit/glgate", {{1, 999.7}}},
               {"lookup/hit/glu", {}, NoAnswer{Verdict::kCrash, "SIGBUS"}},
               {"stall/x", {}, old},
               {"stall/y", {}, old}}};
  EXPECT_EQ(BenchmarkText({.renderers = {first, second}}),
            "Benchmark                             first   second\n"
            "parse/extensions/glgate             1.00 us        -\n"
            "lookup/hit/glgate                   5.00 ns  1.00 us\n"
            "lookup/hit/glu                       305 ns        -\n"
            "stall/x, median                     2.00 ns        -\n"
            "stall/x, 99th percentile            2.00 us        -\n"
            "stall/x, worst                      9.00 ms        -\n"
            "lookup/hit: glu / glgate             61.0 x        -\n"
            "hits until a set pays, against glu        4        -\n"
            "\n"
            "first: gles; One\\x1B\n"
            "second: gl-core\n"
            "CRASH second lookup/hit/glu: SIGBUS\n"
            "Left out second stall/*: too old\n");
}

}  // namespace
}  // namespace glgate
