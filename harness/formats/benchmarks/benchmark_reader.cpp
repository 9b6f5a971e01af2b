#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "formats/benchmarks/benchmark_json.h"
#include "formats/fields.h"
#include "formats/json.h"
#include "formats/snapshot_json.h"

namespace glgate {
namespace {

// An entry's numbers that are not counters.
constexpr std::string_view kStandardNumbers[] = {"family_index", "per_family_instance_index",
                                                 "repetitions",  "repetition_index",
                                                 "threads",      "iterations",
                                                 "real_time",    "cpu_time"};

double NanosecondsOf(const Node& node, TimeUnit unit) {
  const double time = NumberOf(node).AsDouble() * NanosecondsIn(unit);
  if (!std::isfinite(time) || time < 0) Refuse(node, "not a time");
  return time;
}

std::optional<Fault> LeftOutOf(const Node& map) {
  const Node* fault = map.Find("left_out");
  if (fault == nullptr) return std::nullopt;
  if (EnumOf<Verdict>(Need(*fault, "verdict")) != Verdict::kSkip) return ReadFault(*fault);
  return Fault{Verdict::kSkip, TextAt(*fault, "reason")};
}

void ReadResultsInto(const Node& root, BenchmarkResults& results) {
  const Node* context = root.Find("context");
  const Node* own = context != nullptr ? context->Find("glgate") : nullptr;
  if (own == nullptr) Refuse(root, "not the results of `glgate bench -o`");
  CheckFormat(*own);
  results.date = TextAt(*context, "date");
  results.machine = ReadMachine(*context);

  std::set<std::string> renderer_names;
  for (const Node& node : ItemsOf(Need(*own, "renderers"))) {
    const RendererBenchmarks& renderer = results.renderers.emplace_back(ReadRendererOutline(node));
    if (!renderer_names.insert(renderer.name).second) Refuse(node, "a renderer is listed twice");
  }
  std::map<std::string, BenchmarkRow*> rows;
  for (RendererBenchmarks& renderer : results.renderers) {
    for (BenchmarkRow& row : renderer.rows) {
      const std::string name = renderer.name + "/" + row.name;
      if (!rows.emplace(name, &row).second) Refuse(*own, name + " is listed twice");
    }
  }
  for (const Node& entry : ItemsOf(Need(root, "benchmarks"))) {
    if (TextAt(entry, "run_type") == "aggregate") continue;
    const Node& name = Need(entry, "name");
    const auto row = rows.find(TextOf(name));
    if (row == rows.end() || row->second->left_out) {
      Refuse(name, fmt::format("the context lists no measured row {}", TextOf(name)));
    }
    row->second->repetitions.push_back(ReadRepetition(entry));
  }
}

}  // namespace

BenchmarkMachine ReadMachine(const Node& map) {
  BenchmarkMachine machine{TextAt(map, "host_name"), CountOf(Need(map, "num_cpus")),
                           CountOf(Need(map, "mhz_per_cpu")),
                           BoolOf(Need(map, "cpu_scaling_enabled"))};
  for (const Node& load : ItemsOf(Need(map, "load_avg"))) {
    machine.load_avg.push_back(NumberOf(load).AsDouble());
  }
  return machine;
}

Repetition ReadRepetition(const Node& map) {
  const auto unit = EnumOf<TimeUnit>(Need(map, "time_unit"));
  Repetition repetition{WholeNumberOf(Need(map, "iterations")).AsInt64(),
                        NanosecondsOf(Need(map, "real_time"), unit),
                        NanosecondsOf(Need(map, "cpu_time"), unit)};
  for (const Node& member : MembersOf(map)) {
    if (member.kind == Node::Kind::kLiteral &&
        std::count(std::begin(kStandardNumbers), std::end(kStandardNumbers), member.key) == 0) {
      repetition.counters[member.key] = NumberOf(member).AsDouble();
    }
  }
  return repetition;
}

BenchmarkRow ReadRowOutline(const Node& node) {
  return {.name = TextOf(Need(node, "name")), .left_out = LeftOutOf(node)};
}

RendererBenchmarks ReadRendererOutline(const Node& node) {
  RendererBenchmarks renderer{.name = TextOf(Need(node, "name")),
                              .platform = TextAt(node, "platform"),
                              .context = TextAt(node, "context"),
                              .left_out = LeftOutOf(node)};
  for (const Node& text : MembersOf(Need(node, "strings"))) {
    renderer.strings[text.key] = TextOf(text);
  }
  for (const Node& row : ItemsOf(Need(node, "rows"))) renderer.rows.push_back(ReadRowOutline(row));
  return renderer;
}

bool IsBenchmarkJson(const Node& root) { return root.Find("benchmarks") != nullptr; }

BenchmarkResults ReadBenchmarkResults(const Node& root, const std::string& file) {
  BenchmarkResults results;
  InFile(file, [&] { ReadResultsInto(root, results); });
  return results;
}

BenchmarkResults ParseBenchmarkResults(std::string_view text, const std::string& file) {
  return ReadBenchmarkResults(ParseJson(text, file), file);
}

}  // namespace glgate
