
#include <cmath>
#include <numeric>
#include <set>

#include "base/fmt.h"
#include "benchmarks/results/benchmark_json.h"
#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

double MeanOf(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double MedianOf(const std::vector<double>& values) { return Quantile(values, 0.5); }

double DeviationOf(const std::vector<double>& values) {
  const double mean = MeanOf(values);
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  return std::sqrt(squares / static_cast<double>(values.size() - 1));
}

double VariationOf(const std::vector<double>& values) {
  return MeanOf(values) == 0 ? 0 : DeviationOf(values) / MeanOf(values);
}

struct Aggregate {
  const char* name;
  double (*of)(const std::vector<double>&);
  bool is_time = true;
};

constexpr Aggregate kAggregates[] = {
    {"mean", MeanOf}, {"median", MedianOf}, {"stddev", DeviationOf}, {"cv", VariationOf, false}};

Repetition Aggregated(const BenchmarkRow& row, const Aggregate& aggregate) {
  std::vector<double> cpu_times;
  std::map<std::string, std::vector<double>> counters;
  for (const Repetition& repetition : row.repetitions) {
    cpu_times.push_back(repetition.cpu_time);
    for (const auto& [name, value] : repetition.counters) counters[name].push_back(value);
  }
  Repetition result{std::ssize(cpu_times), aggregate.of(RealTimes(row)), aggregate.of(cpu_times)};
  for (const auto& [name, values] : counters) {
    if (values.size() > 1) result.counters[name] = aggregate.of(values);
  }
  return result;
}

void AppendEntries(const std::string& name, const BenchmarkRow& row, std::size_t family_index,
                   const BenchmarkOutputOptions& options, Node& entries) {
  const auto start_entry = [&](const std::string& suffix, const char* run_type) -> Node& {
    Node& entry = entries.items.emplace_back(Node::Map());
    entry.one_line = true;
    entry.Add("name", Node::Text(name + suffix));
    entry.Add("family_index", Node::Literal(family_index));
    entry.Add("per_family_instance_index", Node::Literal(0));
    entry.Add("run_name", Node::Text(name));
    entry.Add("run_type", Node::Text(run_type));
    entry.Add("repetitions", Node::Literal(row.repetitions.size()));
    entry.Add("threads", Node::Literal(1));
    return entry;
  };
  const bool has_aggregates = row.repetitions.size() > 1;
  for (std::size_t i = 0; i < row.repetitions.size(); ++i) {
    if (has_aggregates && options.aggregates_only) break;
    Node& entry = start_entry("", "iteration");
    entry.Add("repetition_index", Node::Literal(i));
    AddRepetition(row.repetitions[i], options.time_unit, entry);
  }
  if (!has_aggregates) return;
  for (const Aggregate& aggregate : kAggregates) {
    Node& entry = start_entry(std::string("_") + aggregate.name, "aggregate");
    entry.Add("aggregate_name", Node::Text(aggregate.name));
    entry.Add("aggregate_unit", Node::Text(aggregate.is_time ? "time" : "percentage"));
    AddRepetition(Aggregated(row, aggregate),
                  aggregate.is_time ? options.time_unit : TimeUnit::kNanosecond, entry);
  }
}

Node TextsNode(const TextsByName& texts) {
  Node map = Node::Map();
  for (const auto& [name, text] : texts) map.Add(name, Node::Text(text));
  return map;
}

Node EntriesNode(const BenchmarkResults& results, const BenchmarkOutputOptions& options) {
  Node entries = Node::List();
  std::size_t family_index = 0;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const BenchmarkRow& row : renderer.rows) {
      if (row.repetitions.empty()) continue;
      AppendEntries(renderer.name + "/" + row.name, row, family_index++, options, entries);
    }
  }
  return entries;
}

}  // namespace

double NanosecondsIn(TimeUnit unit) { return std::pow(1000.0, static_cast<int>(unit)); }

void AddMachine(const BenchmarkMachine& machine, Node& map) {
  map.Add("host_name", Node::Text(machine.host_name));
  map.AddUnlessEmpty("cpu_model", machine.cpu_model);
  map.Add("num_cpus", Node::Literal(machine.num_cpus));
  map.Add("mhz_per_cpu", Node::Literal(machine.mhz_per_cpu));
  map.Add("cpu_scaling_enabled", Node::Flag(machine.cpu_scaling_enabled));
  Node loads = Node::List();
  loads.one_line = true;
  for (const double load : machine.load_avg) loads.Append(Node::Literal(load));
  map.Add("load_avg", std::move(loads));
}

void AddRepetition(const Repetition& repetition, TimeUnit unit, Node& map) {
  map.Add("iterations", Node::Literal(repetition.iterations));
  map.Add("real_time", Node::Literal(repetition.real_time / NanosecondsIn(unit)));
  map.Add("cpu_time", Node::Literal(repetition.cpu_time / NanosecondsIn(unit)));
  map.Add("time_unit", Node::Text(std::string(NameOf(unit))));
  for (const auto& [name, value] : repetition.counters) map.Add(name, Node::Literal(value));
}

Node RowOutlineNode(const BenchmarkRow& row) {
  Node node = Node::Map();
  node.one_line = true;
  node.Add("name", Node::Text(row.name));
  if (row.left_out) node.Add("left_out", NoAnswerNode(*row.left_out));
  return node;
}

Node RendererOutlineNode(const RendererBenchmarks& renderer) {
  Node node = Node::Map();
  node.Add("name", Node::Text(renderer.name));
  node.AddUnlessEmpty("platform", renderer.platform);
  node.AddUnlessEmpty("context", renderer.context);
  if (renderer.left_out) node.Add("left_out", NoAnswerNode(*renderer.left_out));
  node.Add("strings", TextsNode(renderer.strings));
  if (!renderer.settings.empty()) node.Add("settings", TextsNode(renderer.settings));
  if (!renderer.environment.empty()) node.Add("environment", TextsNode(renderer.environment));
  if (renderer.machine) {
    Node machine = Node::Map();
    AddMachine(*renderer.machine, machine);
    node.Add("machine", std::move(machine));
  }
  Node rows = Node::List();
  for (const BenchmarkRow& row : renderer.rows) rows.Append(RowOutlineNode(row));
  node.Add("rows", std::move(rows));
  return node;
}

std::string BenchmarkJsonText(const BenchmarkResults& results,
                              const BenchmarkOutputOptions& options) {
  Node renderers = Node::List();
  for (const RendererBenchmarks& renderer : results.renderers) {
    renderers.Append(RendererOutlineNode(renderer));
  }
  Node own = Node::Map();
  own.Add("format", Node::Literal(kFileFormat));
  own.Add("renderers", std::move(renderers));

  Node context = Node::Map();
  context.Add("date", Node::Text(results.date));
  context.Add("executable", Node::Text("glgate-bench"));
  BenchmarkMachine machine = results.machine;
  // Google Benchmark does not have this key, so users may already be setting it themselves.
  if (options.context.contains("cpu_model")) machine.cpu_model.clear();
  AddMachine(machine, context);
  context.Add("glgate", std::move(own));
  for (const auto& [key, value] : options.context) {
    if (context.Find(key) != nullptr) {
      throw InputError(fmt::format("--benchmark_context cannot replace \"{}\"", key));
    }
    context.Add(key, Node::Text(value));
  }

  Node root = Node::Map();
  root.Add("context", std::move(context));
  root.Add("benchmarks", EntriesNode(results, options));
  return JsonText(root);
}

std::string BenchmarkCsvText(const BenchmarkResults& results,
                             const BenchmarkOutputOptions& options) {
  std::vector<std::string> columns = {"iterations", "real_time", "cpu_time", "time_unit"};
  std::set<std::string> counters;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const BenchmarkRow& row : renderer.rows) {
      if (row.repetitions.empty()) continue;
      for (const auto& [name, value] : row.repetitions.front().counters) counters.insert(name);
    }
  }
  columns.insert(columns.end(), counters.begin(), counters.end());

  // Nothing needs quoting, because no name or value can contain a comma or a quote.
  std::string text = "name";
  for (const std::string& column : columns) text += "," + column;
  const Node entries = EntriesNode(results, options);
  for (const Node& entry : entries.items) {
    text += "\n" + TextAt(entry, "name");
    for (const std::string& column : columns) text += "," + TextAt(entry, column);
  }
  return text + '\n';
}

}  // namespace glgate
