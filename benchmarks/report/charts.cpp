#include "benchmarks/report/charts.h"

#include <algorithm>
#include <functional>

#include "base/fmt.h"
#include "benchmarks/report/benchmark_table.h"
#include "report/html/markup.h"
#include "results/shards.h"

namespace glgate::html {
namespace {

// One value from each repetition: the given counter, or the real time if `counter` is null.
std::vector<double> SamplesOf(const BenchmarkRow* row, const char* counter) {
  if (row == nullptr) return {};
  if (counter == nullptr) return RealTimes(*row);
  std::vector<double> samples;
  for (const Repetition& it : row->repetitions) {
    if (it.counters.contains(counter)) samples.push_back(it.counters.at(counter));
  }
  return samples;
}

std::string Bar(const std::vector<double>& samples, double longest) {
  const double median = Quantile(samples, 0.5);
  const double min = Quantile(samples, 0);
  const double max = Quantile(samples, 1);
  const auto percent = [longest](double time) { return longest > 0 ? 99 * time / longest : 0; };
  return fmt::format(
      "<td class=bar><svg aria-hidden=true><rect width=\"{0:.1f}%\" height=\"100%\"/>"
      "<line x1=\"{1:.1f}%\" x2=\"{2:.1f}%\" y1=\"50%\" y2=\"50%\"/>"
      "<line x1=\"{1:.1f}%\" x2=\"{1:.1f}%\" y1=\"20%\" y2=\"80%\"/>"
      "<line x1=\"{2:.1f}%\" x2=\"{2:.1f}%\" y1=\"20%\" y2=\"80%\"/></svg></td>"
      "<td class=time>{3}</td><td class=spread>{4}</td>",
      percent(median), percent(min), percent(max), DurationText(median),
      samples.size() == 1 ? "one repetition" : DurationText(min) + " – " + DurationText(max));
}

// Returns "" if no renderer has the figure.
std::string Chart(const BenchmarkResults& results, const std::string& name, const char* counter,
                  const char* suffix) {
  std::optional<double> longest;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const double time : SamplesOf(FindRow(renderer, name), counter)) {
      longest = std::max(longest.value_or(0), time);
    }
  }
  if (!longest) return "";
  std::string chart = "<table class=chart><caption>" + Escaped(name + suffix) + "</caption>\n";
  for (const RendererBenchmarks& renderer : results.renderers) {
    const BenchmarkRow* row = FindRow(renderer, name);
    const std::vector<double> samples = SamplesOf(row, counter);
    const std::string_view absence =
        row != nullptr && row->left_out ? NameOf(row->left_out->verdict) : "not run";
    chart += fmt::format("<tr><th scope=row>{}</th>{}</tr>\n", Escaped(renderer.name),
                         samples.empty() ? fmt::format("<td class=aside colspan=3>{}</td>", absence)
                                         : Bar(samples, *longest));
  }
  return chart + "</table>\n";
}

std::string ChartsOfRow(const BenchmarkResults& results, const std::string& name) {
  const std::string median = Chart(results, name, kMedianCounter, ", median");
  if (median.empty()) return Chart(results, name, nullptr, "");
  return median + Chart(results, name, kP99Counter, ", 99th percentile");
}

std::string FiguresTable(const BenchmarkTable& table) {
  std::string text = "<table class=figures>" + Head(table.lines.front());
  for (const std::vector<std::string>& line : std::span(table.lines).subspan(1)) {
    text += "<tr><th scope=row>" + Escaped(line.front()) + "</th>";
    for (const std::string& cell : std::span(line).subspan(1)) {
      text += "<td>" + Escaped(cell) + "</td>";
    }
    text += "</tr>\n";
  }
  return Framed("Benchmark figures", text + "</table>\n");
}

}  // namespace

std::string Charts(const BenchmarkResults& results) {
  if (results.renderers.empty()) return "";
  std::vector<std::string> names;
  for (const RendererBenchmarks& renderer : results.renderers) {
    for (const BenchmarkRow& row : renderer.rows) AddOnce(row.name, names);
  }
  std::stable_partition(names.begin(), names.end(), std::not_fn(IsCalibration));
  std::vector<std::string> families;
  std::map<std::string, std::string> charts;
  for (const std::string& name : names) {
    const std::string family = name.substr(0, name.find('/'));
    AddOnce(family, families);
    charts[family] += ChartsOfRow(results, name);
  }
  std::string text =
      "<p class=aside>Time for one iteration; shorter is better. A bar is the median of the "
      "repetitions, and its whisker spans them all. Each chart has its own scale, from zero.</p>\n";
  for (const std::string& family : families) {
    if (charts[family].empty()) continue;
    text +=
        fmt::format("<details open><summary>{}</summary><div class=charts>\n{}</div></details>\n",
                    Escaped(family), charts[family]);
  }
  const BenchmarkTable table = TableOf(results);
  return text + "<details><summary>All figures and ratios</summary>\n" + FiguresTable(table) +
         "</details>\n" + List("aside", table.notes);
}

}  // namespace glgate::html
