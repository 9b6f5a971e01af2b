
#include <algorithm>
#include <cmath>

#include "base/fmt.h"
#include "benchmarks/results/benchmark_json.h"
#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

// The keys of an entry that hold a number or a boolean, but are not counters.
constexpr std::string_view kStandardKeys[] = {"family_index",   "per_family_instance_index",
                                              "repetitions",    "repetition_index",
                                              "threads",        "iterations",
                                              "real_time",      "cpu_time",
                                              "error_occurred", "skipped"};

double NanosecondsOf(const Node& node, TimeUnit unit) {
  const double time = NumberOf(node).AsDouble() * NanosecondsIn(unit);
  if (!std::isfinite(time) || time < 0) Refuse(node, "not a time");
  return time;
}

std::optional<NoAnswer> LeftOutOf(const Node& map) {
  const Node* no_answer = map.Find("left_out");
  if (no_answer == nullptr) return std::nullopt;
  if (EnumOf<Verdict>(Need(*no_answer, "verdict")) != Verdict::kSkip) {
    return ReadNoAnswer(*no_answer);
  }
  return NoAnswer{Verdict::kSkip, TextAt(*no_answer, "reason")};
}

// The error or skip that an entry records, if any. Google Benchmark gives such an entry a time of
// 0, which must not count as a measurement.
std::optional<NoAnswer> ErrorOrSkipOf(const Node& entry) {
  const auto says = [&entry](const char* key) {
    return entry.Find(key) != nullptr && BoolOf(Need(entry, key));
  };
  if (says("error_occurred")) return NoAnswer{Verdict::kFail, TextAt(entry, "error_message")};
  if (says("skipped")) return NoAnswer{Verdict::kSkip, TextAt(entry, "skip_message")};
  return std::nullopt;
}

TextsByName ReadTextsByName(const Node* map) {
  TextsByName texts;
  if (map == nullptr) return texts;
  for (const Node& text : MembersOf(*map)) texts[text.key] = TextOf(text);
  return texts;
}

// Finds rows by their full names, and adds any row that the file's "glgate" section does not list.
class RowIndex {
 public:
  explicit RowIndex(std::vector<RendererBenchmarks>& renderers) : renderers_(renderers) {}

  void AddOutline(const Node& node) {
    const std::size_t place = renderers_.size();
    const RendererBenchmarks& renderer = renderers_.emplace_back(ReadRendererOutline(node));
    if (renderer.name.find('/') != std::string::npos) Refuse(node, "a renderer's name has a slash");
    if (!places_.emplace(renderer.name, place).second) Refuse(node, "a renderer is listed twice");
    for (std::size_t i = 0; i < renderer.rows.size(); ++i) {
      const std::string name = renderer.name + "/" + renderer.rows[i].name;
      if (!rows_.emplace(name, i).second) Refuse(node, name + " is listed twice");
    }
  }

  BenchmarkRow& RowNamed(const Node& node) {
    const std::string& name = TextOf(node);
    const std::size_t slash = name.find('/');
    if (slash == 0 || slash == std::string::npos || slash + 1 == name.size()) {
      Refuse(node, fmt::format("'{}' is not a name such as <renderer>/<family>/...", name));
    }
    const auto [place, is_new] = places_.try_emplace(name.substr(0, slash), renderers_.size());
    if (is_new) renderers_.push_back({.name = place->first});
    std::vector<BenchmarkRow>& rows = renderers_[place->second].rows;
    const auto [row, is_new_row] = rows_.try_emplace(name, rows.size());
    if (is_new_row) rows.push_back({.name = name.substr(slash + 1)});
    return rows[row->second];
  }

 private:
  std::vector<RendererBenchmarks>& renderers_;
  std::map<std::string, std::size_t> places_;  // in renderers_
  std::map<std::string, std::size_t> rows_;    // in their renderer
};

void ReadResultsInto(const Node& root, BenchmarkResults& results) {
  if (!IsBenchmarkJson(root)) Refuse(root, "not the results of `glgate bench -o`");
  RowIndex index(results.renderers);
  const Node* context = root.Find("context");
  if (context != nullptr) {
    if (const Node* own = context->Find("glgate")) {
      CheckFormat(*own);
      for (const Node& node : ItemsOf(Need(*own, "renderers"))) index.AddOutline(node);
    }
    results.date = TextAt(*context, "date");
    results.machine = ReadMachine(*context);
  }
  const std::span<const Node> entries = ItemsOf(Need(root, "benchmarks"));
  if (entries.empty() && results.renderers.empty()) Refuse(root, "there is no benchmark in it");

  // Read the errors first, because one of them invalidates all the repetitions of its row.
  for (const Node& entry : entries) {
    if (auto no_answer = ErrorOrSkipOf(entry)) {
      std::optional<NoAnswer>& left_out = index.RowNamed(Need(entry, "name")).left_out;
      if (!left_out || IsFailure(no_answer->verdict)) left_out = std::move(no_answer);
    }
  }
  std::vector<const Node*> averaged;
  for (const Node& entry : entries) {
    if (TextAt(entry, "run_type") != "aggregate") {
      BenchmarkRow& row = index.RowNamed(Need(entry, "name"));
      if (!row.left_out) row.repetitions.push_back(ReadRepetition(entry));
    } else if (TextAt(entry, "aggregate_name") == "mean" && entry.Find("run_name") != nullptr) {
      averaged.push_back(entry.Find("run_name"));
    }
  }
  // Mark each row that has only aggregates, unless the whole file is like that. One message covers
  // it then.
  const bool others_are_measured = HasMeasurements(results);
  for (const Node* name : averaged) {
    BenchmarkRow& row = index.RowNamed(*name);
    if (others_are_measured && row.repetitions.empty() && !row.left_out) {
      row.left_out = NoAnswer{Verdict::kUnknown, "the file has only its aggregates"};
    }
  }
  // This is all that a plain Google Benchmark file says about its build.
  if (const Node* type = context != nullptr ? context->Find("library_build_type") : nullptr) {
    for (RendererBenchmarks& it : results.renderers) it.settings[type->key] = TextOf(*type);
  }
}

}  // namespace

BenchmarkMachine ReadMachine(const Node& map) {
  BenchmarkMachine machine{.host_name = TextAt(map, "host_name"),
                           .cpu_model = TextAt(map, "cpu_model")};
  if (const Node* it = map.Find("num_cpus")) machine.num_cpus = CountOf(*it);
  if (const Node* it = map.Find("mhz_per_cpu")) machine.mhz_per_cpu = CountOf(*it);
  if (const Node* it = map.Find("cpu_scaling_enabled")) machine.cpu_scaling_enabled = BoolOf(*it);
  if (const Node* loads = map.Find("load_avg")) {
    for (const Node& load : ItemsOf(*loads)) machine.load_avg.push_back(NumberOf(load).AsDouble());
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
        std::count(std::begin(kStandardKeys), std::end(kStandardKeys), member.key) == 0) {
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
  renderer.strings = ReadTextsByName(&Need(node, "strings"));
  renderer.settings = ReadTextsByName(node.Find("settings"));
  renderer.environment = ReadTextsByName(node.Find("environment"));
  if (const Node* machine = node.Find("machine")) renderer.machine = ReadMachine(*machine);
  for (const Node& row : ItemsOf(Need(node, "rows"))) renderer.rows.push_back(ReadRowOutline(row));
  return renderer;
}

bool IsBenchmarkJson(const Node& root) { return root.Find("benchmarks") != nullptr; }

BenchmarkResults ReadBenchmarkResults(const Node& root, const std::string& file) {
  if (root.Find(kOutdatedKey) != nullptr) {
    throw InputError({file},
                     fmt::format("a later `glgate bench` was to replace these results, and did not "
                                 "finish. To use them anyway, remove the line with \"{}\"",
                                 kOutdatedKey));
  }
  BenchmarkResults results;
  InFile(file, [&] { ReadResultsInto(root, results); });
  return results;
}

BenchmarkResults ParseBenchmarkResults(std::string_view text, const std::string& file) {
  return ReadBenchmarkResults(ParseJson(text, file), file);
}

}  // namespace glgate
