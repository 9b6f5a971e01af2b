#include "benchmarks/report/benchmark_table.h"

#include <algorithm>
#include <cmath>
#include <functional>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"

namespace glgate {
namespace {

// Computes one renderer's cell in a line. Returns nothing if the renderer lacks a row that it
// needs.
using Figure = std::function<std::optional<double>(const RendererBenchmarks&)>;

Figure TimeFigure(const std::string& name) {
  return [name](const RendererBenchmarks& renderer) -> std::optional<double> {
    const BenchmarkRow* row = FindRow(renderer, name);
    if (row == nullptr || row->repetitions.empty()) return std::nullopt;
    return Quantile(RealTimes(*row), 0.5);
  };
}

Figure CounterFigure(const std::string& name, const char* counter, double quantile) {
  return [=](const RendererBenchmarks& renderer) -> std::optional<double> {
    const BenchmarkRow* row = FindRow(renderer, name);
    if (row == nullptr) return std::nullopt;
    std::vector<double> values;
    for (const Repetition& repetition : row->repetitions) {
      if (repetition.counters.contains(counter)) values.push_back(repetition.counters.at(counter));
    }
    if (values.empty()) return std::nullopt;
    return Quantile(values, quantile);
  };
}

Figure Combined(const Figure& first, const Figure& second, double (*combine)(double, double)) {
  return [=](const RendererBenchmarks& renderer) -> std::optional<double> {
    const std::optional<double> a = first(renderer);
    const std::optional<double> b = second(renderer);
    if (!a || !b) return std::nullopt;
    const double result = combine(*a, *b);
    return std::isfinite(result) && result >= 0 ? std::optional(result) : std::nullopt;
  };
}

std::string ThreeDigits(double value) {
  return fmt::format("{:.{}f}", value, value < 9.995 ? 2 : value < 99.95 ? 1 : 0);
}

// Adds a line, unless no renderer has the figure. Returns whether it did.
bool AddFigureLine(const BenchmarkResults& results, const std::string& label, const Figure& figure,
                   std::string (*text_of)(double), BenchmarkTable& table) {
  std::vector<std::string> line = {label};
  bool any = false;
  for (const RendererBenchmarks& renderer : results.renderers) {
    const std::optional<double> value = figure(renderer);
    line.push_back(value ? text_of(*value) : "-");
    any = any || value;
  }
  if (any) table.lines.push_back(std::move(line));
  return any;
}

void AddMeasuredLines(const BenchmarkResults& results, BenchmarkTable& table) {
  std::vector<std::string> names;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const BenchmarkRow& row : renderer.rows) {
      if (std::find(names.begin(), names.end(), row.name) == names.end()) names.push_back(row.name);
    }
  }
  for (const std::string& name : names) {
    const auto add = [&](const char* suffix, const Figure& figure) {
      return AddFigureLine(results, name + suffix, figure, DurationText, table);
    };
    if (add(", median", CounterFigure(name, kMedianCounter, 0.5))) {
      add(", 99th percentile", CounterFigure(name, kP99Counter, 0.5));
      add(", worst", CounterFigure(name, kWorstCounter, 1));
    } else {
      add("", TimeFigure(name));
    }
  }
}

void AddDerivedLines(const BenchmarkResults& results, BenchmarkTable& table) {
  const auto add_ratio = [&](const std::string& prefix, const std::string& peer) {
    AddFigureLine(
        results, fmt::format("{}: {} / glgate", prefix, peer),
        Combined(TimeFigure(prefix + "/" + peer), TimeFigure(prefix + "/glgate"),
                 [](double theirs, double ours) { return theirs / ours; }),
        [](double ratio) { return ThreeDigits(ratio) + " x"; }, table);
  };
  for (const char* peer : {"absl", "absl_views"}) add_ratio("parse/extensions", peer);
  for (const char* peer : {"absl", "glu"}) {
    for (const char* kind : {"lookup/hit", "lookup/miss", "lookup/near_miss"})
      add_ratio(kind, peer);
  }
  for (const std::string peer : {"glu", "epoxy", "glfw", "glGetStringi"}) {
    const Figure saving =
        Combined(TimeFigure("lookup/hit/" + peer), TimeFigure("lookup/hit/glgate"),
                 [](double theirs, double ours) { return theirs - ours; });
    AddFigureLine(
        results, "hits until a set pays, against " + peer,
        Combined(TimeFigure("parse/extensions/glgate"), saving,
                 [](double cost, double saved) { return std::ceil(cost / saved); }),
        [](double count) { return fmt::format("{:.0f}", count); }, table);
  }
}

std::string LeftOutText(const std::string& what, const NoAnswer& no_answer) {
  const bool failed = IsFailure(no_answer.verdict);
  return fmt::format("{} {}: {}", failed ? Upper(NameOf(no_answer.verdict)) : "Left out", what,
                     no_answer.reason);
}

// Adds one note for each reason why rows were left out. Where all the rows under a prefix share the
// reason, the note says "prefix/*".
void AddLeftOutNotes(const RendererBenchmarks& renderer, BenchmarkTable& table) {
  std::vector<std::pair<NoAnswer, std::vector<std::string>>> groups;
  for (const BenchmarkRow& row : renderer.rows) {
    if (!row.left_out) continue;
    std::string shown = row.name;
    for (std::size_t slash = 0; (slash = row.name.find('/', slash + 1)) != std::string::npos;) {
      const std::string prefix = row.name.substr(0, slash + 1);
      if (std::all_of(renderer.rows.begin(), renderer.rows.end(), [&](const BenchmarkRow& other) {
            return !other.name.starts_with(prefix) || other.left_out == row.left_out;
          })) {
        shown = prefix + "*";
        break;
      }
    }
    auto group = std::find_if(groups.begin(), groups.end(),
                              [&](const auto& entry) { return entry.first == *row.left_out; });
    if (group == groups.end()) group = groups.insert(group, {*row.left_out, {}});
    if (group->second.empty() || group->second.back() != shown) group->second.push_back(shown);
  }
  for (const auto& [no_answer, names] : groups) {
    table.notes.push_back(LeftOutText(renderer.name + " " + Join(names, ", "), no_answer));
  }
}

}  // namespace

BenchmarkTable TableOf(const BenchmarkResults& results) {
  BenchmarkTable table{.lines = {std::vector<std::string>{"Benchmark"}}};
  for (const RendererBenchmarks& renderer : results.renderers) {
    table.lines.front().push_back(renderer.name);
    std::vector<std::string> parts = {renderer.context};
    for (const std::string_view query : {kRendererQuery.name, kVersionQuery.name}) {
      if (renderer.strings.contains(query)) parts.push_back(renderer.strings.find(query)->second);
    }
    if (const auto draws = renderer.settings.find(kDrawsSetting);
        draws != renderer.settings.end() && draws->second == "false") {
      parts.emplace_back("draws nothing, so its times are the driver's CPU work alone");
    }
    if (renderer.left_out) {
      table.notes.push_back(LeftOutText(renderer.name, *renderer.left_out));
    } else if (!renderer.context.empty()) {
      table.notes.push_back(renderer.name + ": " + Join(parts, "; "));
    }
    AddLeftOutNotes(renderer, table);
  }
  AddMeasuredLines(results, table);
  AddDerivedLines(results, table);
  return table;
}

std::string BenchmarkText(const BenchmarkResults& results) {
  const BenchmarkTable table = TableOf(results);
  std::string text = table.lines.size() > 1 ? AlignedText(table.lines) + '\n' : "";
  for (const std::string& note : table.notes) text += Printable(note) + '\n';
  return text;
}

std::string DurationText(double nanoseconds) {
  double value = nanoseconds;
  for (const char* unit : {"ns", "us", "ms"}) {
    if (value < 999.5) return fmt::format("{} {}", ThreeDigits(value), unit);
    value /= 1000;
  }
  return ThreeDigits(value) + " s";
}

std::string AlignedText(const std::vector<std::vector<std::string>>& lines) {
  std::vector<std::size_t> widths;
  for (const std::vector<std::string>& line : lines) {
    widths.resize(std::max(widths.size(), line.size()));
    for (std::size_t i = 0; i < line.size(); ++i) widths[i] = std::max(widths[i], line[i].size());
  }
  std::string text;
  for (const std::vector<std::string>& line : lines) {
    std::string cells = fmt::format("{:<{}}", line.front(), widths.front());
    for (std::size_t i = 1; i < line.size(); ++i)
      cells += fmt::format("  {:>{}}", line[i], widths[i]);
    text += PrintableLine(cells) + '\n';
  }
  return text;
}

}  // namespace glgate
