#include "benchmarks/results/benchmark_json.h"

#include <gtest/gtest.h>

#include "base/text.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

BenchmarkResults SampleBenchmarks() {
  const RendererBenchmarks measured{
      "a",
      "egl",
      "gles",
      {{"GL_RENDERER", "\"Caf\xE9\""}},
      {{"query/one", {{10, 1000, 500, {{"names", 3}}}, {10, 3000, 500, {{"names", 3}}}}},
       {"query/two", {}, NoAnswer{Verdict::kSkip, "too old"}},
       {"query/three", {}, NoAnswer{Verdict::kCrash, "SIGSEGV"}}},
      std::nullopt,
      {{"build", "glgate 1"}},
      {{"LP_NUM_THREADS", "0"}},
      BenchmarkMachine{.host_name = "board", .num_cpus = 4}};
  return {"2024-01-02T03:04:05+00:00",
          {"host", 2, 3000, true, {0.5, 1, 2}, "Acme 9000"},
          {measured, {.name = "b", .left_out = NoAnswer{Verdict::kUnknown, "absent"}}}};
}

TEST(BenchmarkJson, ReadsBackWhatWasWrittenInAnyUnit) {
  for (const TimeUnit unit : {TimeUnit::kNanosecond, TimeUnit::kMicrosecond}) {
    const std::string text = BenchmarkJsonText(SampleBenchmarks(), {unit});
    EXPECT_TRUE(ParseBenchmarkResults(text, "") == SampleBenchmarks()) << text;
  }
}

TEST(BenchmarkJson, HasGoogleBenchmarksAggregates) {
  const Node root = ParseJson(BenchmarkJsonText(SampleBenchmarks(), {.aggregates_only = true}), "");
  std::map<std::string, double> times;
  for (const Node& entry : ItemsOf(Need(root, "benchmarks"))) {
    times[TextAt(entry, "name")] = NumberOf(Need(entry, "real_time")).AsDouble();
  }
  EXPECT_EQ(times.size(), 4U);
  EXPECT_EQ(times["a/query/one_mean"], 2000);
  EXPECT_EQ(times["a/query/one_median"], 2000);
  EXPECT_NEAR(times["a/query/one_stddev"], 1414.21, 0.01);
  EXPECT_NEAR(times["a/query/one_cv"], 0.7071, 0.0001);
}

TEST(BenchmarkJson, RefusesADamagedFileWithItsPlace) {
  const char* const damages[][3] = {
      {"\"benchmarks\"", "\"other\"", "not the results of"},
      {"\"format\": 1", "\"format\": 2", "format"},
      {"\"real_time\": 1000", "\"real_time\": -1", "not a time"},
      {"\"ns\"", "\"weeks\"", "weeks"},
      {"{\"name\": \"a/query/one\"", "{\"name\": \"BM_one\"", "<renderer>/<family>"},
      {"\"name\": \"b\"", "\"name\": \"a\"", "twice"},
      {"\"name\": \"a\"", "\"name\": \"a/query\"", "slash"},
      {"\"query/two\"", "\"query/one\"", "twice"},
      {"\"crash\"", "\"pass\"", "expected"},
  };
  for (const auto& [from, to, message] : damages) {
    std::string text = BenchmarkJsonText(SampleBenchmarks());
    text.replace(text.find(from), std::string_view(from).size(), to);
    try {
      ParseBenchmarkResults(text, "old.json");
      ADD_FAILURE() << to;
    } catch (const InputError& error) {
      EXPECT_TRUE(Contains(error.what(), message) && Contains(error.what(), "old.json:"))
          << error.what();
    }
  }
}

}  // namespace
}  // namespace glgate
