#include "report/markdown_report.h"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "model/text.h"
#include "report/benchmark_table.h"
#include "report/markdown.h"
#include "report/tally.h"

namespace glgate {
namespace {

using Cells = std::vector<std::string>;

constexpr std::size_t kMostLines = 15;
constexpr std::size_t kMostColumns = 7;
constexpr std::size_t kMostCellBytes = 240;

std::string BriefMarkdown(std::string text) {
  std::replace(text.begin(), text.end(), '\n', ' ');
  if (text.size() <= kMostCellBytes) return MarkdownText(text);
  std::size_t end = kMostCellBytes;
  while (end > 0 && (text[end] & 0xC0) == 0x80) --end;  // not inside a character
  return MarkdownText(text.substr(0, end)) + "…";
}

std::string TableLine(const Cells& cells) {
  std::string line = "|";
  for (const std::string& cell : cells) line += ' ' + BriefMarkdown(cell) + " |";
  return line + '\n';
}

// Nothing if there are no rows.
std::string MarkdownTable(const Cells& heading, std::span<const Cells> rows) {
  if (rows.empty()) return "";
  std::string text = '\n' + TableLine(heading) + TableLine(Cells(heading.size(), "---"));
  for (const Cells& row : rows.first(std::min(rows.size(), kMostLines))) text += TableLine(row);
  if (rows.size() > kMostLines) {
    text += fmt::format("\nAnd {} more, in the HTML report.\n", rows.size() - kMostLines);
  }
  return text;
}

std::string OneColumnTable(const char* heading, std::span<const std::string> texts) {
  std::vector<Cells> rows;
  for (const std::string& text : texts) rows.push_back({text});
  return MarkdownTable({heading}, rows);
}

std::string RenderersMarkdown(const Run& run) {
  std::map<std::string, VerdictCounts> counts = CountsByRenderer(run);
  std::vector<Cells> rows;
  for (const RendererFacts& renderer : run.renderers) {
    std::string driver = RendererString(renderer, kVersionQuery);
    for (const auto& [variable, value] : renderer.overrides) {
      driver += fmt::format(", overridden by {}={}", variable, value);
    }
    rows.push_back({renderer.name, driver, CountsText(counts[renderer.name])});
  }
  std::stable_sort(rows.begin(), rows.end(), [&counts](const Cells& a, const Cells& b) {
    return RankOf(WorstOf(counts[a[0]])) < RankOf(WorstOf(counts[b[0]]));
  });
  return MarkdownTable({"Renderer", "Driver", "Verdicts"}, rows);
}

std::string FailuresMarkdown(const Run& run) {
  std::multimap<std::size_t, const Result*> ranked;
  for (const Result& it : run.results) {
    if (Blocks(it.outcome.verdict, run)) ranked.emplace(RankOf(it.outcome.verdict), &it);
  }
  // One fault on many renderers is one row, so that it leaves room for the others.
  std::vector<Cells> rows;
  std::map<Cells, std::size_t> places;
  for (const auto& [rank, result] : ranked) {
    const std::string explanation = Explanation(*result);
    const std::vector<std::string_view> lines = Split(explanation, "\n");
    Cells row = {Upper(NameOf(result->outcome.verdict)), RequirementName(result->name), "",
                 Join(Cells(lines.begin(), lines.end()), "; ")};
    const auto [place, is_new] = places.try_emplace(row, rows.size());
    if (is_new) rows.push_back(std::move(row));
    rows[place->second][2] += (is_new ? "" : ", ") + result->name.renderer;
  }
  return MarkdownTable({"Verdict", "Test", "Renderers", "Why"}, rows);
}

std::string WaiversMarkdown(const Run& run) {
  const std::vector<std::vector<const Result*>> results = ResultsByWaiver(run);
  std::vector<Cells> rows;
  for (std::size_t i = 0; i < results.size(); ++i) {
    const auto count = std::count_if(results[i].begin(), results[i].end(), [](const Result* it) {
      return it->outcome.verdict == Verdict::kWaived;
    });
    if (count == 0) continue;
    rows.push_back({run.waivers[i].test, std::to_string(count), run.waivers[i].reason});
  }
  return MarkdownTable({"Waived", "Tests", "Reason"}, rows);
}

// The first row of each family stands for it.
std::string BenchmarksMarkdown(const BenchmarkResults& results) {
  const std::vector<Cells> lines = TableOf(results).lines;
  std::vector<Cells> shown;
  std::set<std::string> families;
  for (Cells line : lines) {
    const std::size_t slash = line[0].find('/');
    const bool is_measured = slash != std::string::npos && !IsCalibration(line[0]);
    if (!shown.empty() && !(is_measured && families.insert(line[0].substr(0, slash)).second)) {
      continue;
    }
    line.resize(std::min(line.size(), kMostColumns));
    shown.push_back(std::move(line));
  }
  if (shown.size() == 1) return "";
  return MarkdownTable(shown[0], std::span(shown).subspan(1)) +
         fmt::format("\nMedians, one row of each family. The HTML report has all rows of {}.\n",
                     Counted(results.renderers.size(), "renderer"));
}

}  // namespace

std::string MarkdownReport(const Merged& merged) {
  const Run& run = merged.run;
  return fmt::format("## glgate: {}\n\n{}\n", Headline(merged), SummaryText(merged)) +
         OneColumnTable("Problem", ProblemsOf(merged)) + RenderersMarkdown(run) +
         FailuresMarkdown(run) + WaiversMarkdown(run) + BenchmarksMarkdown(merged.benchmarks) +
         OneColumnTable("Note", run.notes);
}

}  // namespace glgate
