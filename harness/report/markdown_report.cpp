#include "report/markdown_report.h"

#include <algorithm>
#include <set>

#include "base/fmt.h"
#include "base/text.h"
#include "report/markdown.h"
#include "report/problem_text.h"
#include "report/summary.h"

namespace glgate {
namespace {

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
    if (!renderer.draws) driver += fmt::format(", {}", kDrawsNothing);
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
  // A failure that many renderers share takes one row, which leaves room for other failures.
  std::vector<Cells> rows;
  std::map<Cells, std::size_t> places;
  for (const auto& [rank, result] : ranked) {
    const std::string explanation = Explanation(*result);
    const std::vector<std::string_view> lines = Split(explanation, "\n");
    Cells row = {Upper(NameOf(result->outcome.verdict)), NameWithoutRenderer(result->name), "",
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

}  // namespace

std::string MarkdownReport(const Merged& merged, const std::string& benchmark_table) {
  const Run& run = merged.run;
  return fmt::format("## glgate: {}\n\n{}\n", Headline(merged), SummaryText(merged)) +
         OneColumnTable("Problem", ProblemsOf(merged)) + RenderersMarkdown(run) +
         FailuresMarkdown(run) + WaiversMarkdown(run) + benchmark_table +
         OneColumnTable("Note", NoteTexts(run));
}

}  // namespace glgate
