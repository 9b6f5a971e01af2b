#include "benchmarks/runner/bench_flags.h"

#include "base/fmt.h"
#include "base/text.h"
#include "io/tree/fields.h"
#include "io/tree/pattern_reader.h"

namespace glgate {
namespace {

// In seconds. Many short batches in many processes are more reliable than one long batch.
constexpr double kDefaultMinTime = 0.0005;

// Parses a boolean flag's value as Google Benchmark does.
bool SwitchOf(const std::string& value) {
  const std::string word = Lower(value);
  return word != "0" && word != "f" && word != "n" && word != "false" && word != "no" &&
         word != "off";
}

// Accepts both "0.5" and the "0.5s" of Google Benchmark 1.8 and later.
double SecondsIn(std::string value) {
  if (value.ends_with('s')) value.pop_back();
  const std::optional<Number> seconds = ParseNumber(value);
  if (!seconds || *seconds < 0 || *seconds > 3600) throw InputError("expected 0 to 3600 seconds");
  return seconds->AsDouble();
}

void SetFilter(const std::string& value, BenchFlags& flags) {
  flags.filter = value;
  flags.selects = BenchFlags().selects;
  if (value.empty() || value == "all") return;
  const bool negative = value.starts_with('-');
  flags.selects = [negative, pattern = ReadPattern(Node::Text(value.substr(negative ? 1 : 0)))](
                      std::string_view name) { return pattern.is_found_in(name) != negative; };
}

void AddContext(const std::string& value, BenchFlags& flags) {
  for (const std::string_view pair : Split(value, ",")) {
    const std::size_t equals = pair.find('=');
    if (equals == std::string_view::npos) throw InputError("expected KEY=VALUE,...");
    flags.output.context[std::string(pair.substr(0, equals))] = pair.substr(equals + 1);
  }
  BenchmarkJsonText({}, flags.output);  // throws for a reserved key now, not after the run
}

int RepetitionsIn(const std::string& value) {
  const int count = CountOf(Node::Text(value));
  if (count < 1) throw InputError("expected at least 1");
  return count;
}

}  // namespace

BenchFlags ParseBenchFlags(std::span<const std::string> flags) {
  // The first two flags stop glgate-bench from taking its own from variables such as BENCHMARK_OUT.
  BenchFlags parsed{.passed = {"--benchmark_out=", "--benchmark_list_tests=false",
                               "--benchmark_enable_random_interleaving=true"}};
  double min_time = kDefaultMinTime;
  double warmup_time = 0;
  using FlagText = const std::string&;
  const std::map<std::string, std::function<void(FlagText)>> readers = {
      {"context", [&](FlagText it) { AddContext(it, parsed); }},
      {"display_aggregates_only",
       [&](FlagText it) { parsed.display_aggregates_only = SwitchOf(it); }},
      {"filter", [&](FlagText it) { SetFilter(it, parsed); }},
      {"format", [&](FlagText it) { parsed.format = EnumOf<BenchFormat>(Node::Text(it)); }},
      {"list_tests", [&](FlagText it) { parsed.list_tests = SwitchOf(it); }},
      {"min_time", [&](FlagText it) { min_time = SecondsIn(it); }},
      {"min_warmup_time", [&](FlagText it) { warmup_time = SecondsIn(it); }},
      {"out", [&](FlagText it) { parsed.out = WordsOf(Node::Text(it)); }},
      {"out_format", [&](FlagText it) { parsed.out_format = EnumOf<BenchFormat>(Node::Text(it)); }},
      {"repetitions", [&](FlagText it) { parsed.repetitions = RepetitionsIn(it); }},
      {"report_aggregates_only",
       [&](FlagText it) { parsed.output.aggregates_only = SwitchOf(it); }},
      {"time_unit",
       [&](FlagText it) { parsed.output.time_unit = EnumOf<TimeUnit>(Node::Text(it)); }},
  };
  for (const std::string& flag : flags) {
    const std::size_t equals = flag.find('=');
    const std::string name = flag.substr(0, equals);
    const auto reader = readers.find(name.substr(name.find('_') + 1));
    if (reader == readers.end()) {
      parsed.passed.push_back(flag);
      continue;
    }
    if (equals == std::string::npos && !name.ends_with("_only") && !name.ends_with("_tests")) {
      throw InputError(fmt::format("{0} takes its value as {0}=VALUE", name));
    }
    try {
      reader->second(equals == std::string::npos ? "" : flag.substr(equals + 1));
    } catch (const InputError& error) {
      throw InputError(flag + ": " + error.diagnostics().at(0).message);
    }
  }
  parsed.min_seconds = min_time + warmup_time;
  parsed.passed.push_back(fmt::format("--benchmark_min_time={}", min_time));
  if (warmup_time > 0) {
    parsed.passed.push_back(fmt::format("--benchmark_min_warmup_time={}", warmup_time));
  }
  return parsed;
}

}  // namespace glgate
