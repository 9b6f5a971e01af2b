#include "report/html/matrix.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "report/html/markup.h"
#include "report/summary.h"

namespace glgate::html {
namespace {

struct MatrixRow {
  std::string name;
  const Result* worst = nullptr;     // its required value is the row's
  std::vector<const Result*> cells;  // by renderer; null where it has no such test
};

std::size_t RankOfResult(const Result* result) { return RankOf(result->outcome.verdict); }

std::vector<MatrixRow> RowsOf(const Run& run) {
  std::map<std::string, std::size_t> columns;
  for (std::size_t i = 0; i < run.renderers.size(); ++i) columns[run.renderers[i].name] = i;
  std::vector<MatrixRow> rows;
  std::map<std::string, std::size_t> places;
  for (const Result& result : run.results) {
    const std::string name = NameWithoutRenderer(result.name);
    const auto [place, is_new] = places.try_emplace(name, rows.size());
    if (is_new) rows.push_back({name, &result, std::vector<const Result*>(run.renderers.size())});
    MatrixRow& row = rows[place->second];
    row.cells[columns.at(result.name.renderer)] = &result;
    if (RankOfResult(&result) < RankOfResult(row.worst)) row.worst = &result;
  }
  std::stable_sort(rows.begin(), rows.end(), [](const MatrixRow& a, const MatrixRow& b) {
    return RankOfResult(a.worst) < RankOfResult(b.worst);
  });
  return rows;
}

std::string MatrixCell(const Result* result, const Result& worst, const Run& run) {
  if (result == nullptr) return "<td class=aside>not run</td>";
  const Outcome& outcome = result->outcome;
  // The row's heading already names the limit, so drop that prefix from the detail.
  std::string_view detail = outcome.detail;
  Consume(detail, result->name.key.name + ": ");
  const bool differs = !outcome.required.empty() && outcome.required != worst.outcome.required;
  return fmt::format("<td{}>{}{}{}{}{}</td>", Blocks(outcome.verdict, run) ? " class=blocks" : "",
                     Badge(outcome.verdict), Block("found", outcome.found),
                     Block("aside", differs ? "required " + outcome.required : ""),
                     Block("aside", detail), Block("aside", result->waiver));
}

// "at least 4 (OpenGL 3.0, table 6.51)", with the source on a line of its own.
std::string RequiredCell(std::string_view required) {
  const std::size_t source = required.ends_with(')') ? required.find(" (") : std::string::npos;
  if (source == std::string::npos) return Block("required", required);
  return Block("required", required.substr(0, source)) +
         Block("aside", required.substr(source + 1));
}

std::string MatrixLine(const MatrixRow& row, const Run& run) {
  const Result& worst = *row.worst;
  std::string origin = fmt::format("{} · {}", NameOf(worst.name.context), worst.name.expectation);
  if (RankOfResult(&worst) < RankOf(Verdict::kPass)) origin += " · " + LineText(worst.location);
  std::string line = fmt::format("<tr data-name=\"{}\"><th scope=row>{}{}</th><td>{}</td>",
                                 Escaped(row.name), Block("key", KeyText(worst.name.key)),
                                 Block("aside", origin), RequiredCell(worst.outcome.required));
  for (const Result* cell : row.cells) line += MatrixCell(cell, worst, run);
  return line + "</tr>\n";
}

std::string_view GroupOf(const MatrixRow& row, const Run& run) {
  const Verdict verdict = row.worst->outcome.verdict;
  if (Blocks(verdict, run)) return "Failures";
  if (verdict == Verdict::kSkip) return "Skipped everywhere";
  return verdict == Verdict::kPass ? "Passes" : "Tolerated";
}

constexpr char kControls[] = R"html(<div id=controls hidden>
<input id=search type=search aria-label="Search requirements" aria-keyshortcuts="/"
 placeholder="Search names, values and verdicts (press /)">
<label><input id=failures-only type=checkbox role=switch> Failures only</label>
<output id=shown aria-live=polite></output>
</div>
)html";

}  // namespace

std::string Matrix(const Run& run) {
  if (run.results.empty()) return "";
  std::vector<std::string> titles = {"Requirement", "Required"};
  for (const RendererFacts& renderer : run.renderers) titles.push_back(renderer.name);
  std::string table = "<table id=matrix>" + Head(titles);
  std::string_view group;
  for (const MatrixRow& row : RowsOf(run)) {
    if (GroupOf(row, run) != group) {
      table += group.empty() ? "" : "</tbody>";
      group = GroupOf(row, run);
      table += fmt::format("<tbody><tr class=group><th scope=rowgroup colspan={}>{}</th></tr>\n",
                           titles.size(), group);
    }
    table += MatrixLine(row, run);
  }
  return kControls + Framed("Requirements against renderers", table + "</tbody></table>\n");
}

}  // namespace glgate::html
