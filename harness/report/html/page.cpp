#include "report/html/page.h"

#include "base/fmt.h"
#include "base/release.h"
#include "base/text.h"
#include "model/renderer_identity.h"
#include "report/html/assets.h"
#include "report/html/markup.h"
#include "report/html/matrix.h"
#include "report/problem_text.h"
#include "report/summary.h"

namespace glgate {
namespace html {
namespace {

constexpr char kPage[] = R"(<!DOCTYPE html>
<html lang=en>
<head>
<meta charset=utf-8>
<meta http-equiv=Content-Security-Policy
 content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<meta name=viewport content="width=device-width, initial-scale=1">
<title>{headline}: glgate report</title>
<style>
{style}</style>
</head>
<body>
<header class={mood}>
<h1>{headline}</h1>
<p>{summary}</p>
<nav>{links}</nav>
{problems}</header>
<main>
{sections}</main>
<footer class=aside>glgate {release}; exit code {code}</footer>
<script>
{script}</script>
</body>
</html>
)";

std::string DriverCell(const RendererFacts& renderer) {
  std::vector<std::string> parts = {RendererString(renderer, kVersionQuery),
                                    RendererString(renderer, kVendorQuery), renderer.platform,
                                    IsAccelerated(renderer) == Truth::kNo ? "runs on the CPU" : ""};
  std::erase(parts, "");
  std::string cell =
      Block("name", RendererString(renderer, kRendererQuery)) + Block("aside", Join(parts, " · "));
  if (renderer.failed_to_start) cell += Block("caution", renderer.failed_to_start->reason);
  if (!renderer.draws) cell += Block("caution", kDrawsNothing);
  for (const auto& [variable, value] : renderer.overrides) {
    cell += Block("caution", fmt::format("overridden by {}={}", variable, value));
  }
  return cell;
}

std::string VersionCell(const RendererFacts& renderer, ContextKind kind) {
  const ContextFacts* context = FindContext(renderer, kind);
  if (context != nullptr && context->refused) return Block("aside", "none");
  const std::optional<Version> version = context != nullptr ? VersionOf(*context) : std::nullopt;
  return Block("version", version ? VersionText(*version) : "–");
}

std::string Renderers(const Run& run) {
  if (run.renderers.empty()) return "";
  std::vector<std::string> titles = {"Renderer", "Verdicts", "Driver"};
  for (const ContextKind kind : kContextKinds) titles.emplace_back(NameOf(kind));
  std::string table = "<table>" + Head(titles);
  std::map<std::string, VerdictCounts> counts = CountsByRenderer(run);
  for (const RendererFacts& renderer : run.renderers) {
    const VerdictCounts& own = counts[renderer.name];
    table += fmt::format("<tr><th scope=row>{}</th><td>{}{}</td><td>{}</td>",
                         Block("key", renderer.name), Badge(WorstOf(own)),
                         Block("aside", CountsText(own)), DriverCell(renderer));
    for (const ContextKind kind : kContextKinds) {
      table += "<td class=narrow>" + VersionCell(renderer, kind) + "</td>";
    }
    table += "</tr>\n";
  }
  return Framed("Renderers", table + "</table>\n");
}

std::string Waivers(const Run& run) {
  if (run.waivers.empty()) return "";
  const std::string titles[] = {"Test", "Reason", "Applies to"};
  std::string table = "<table>" + Head(titles);
  const std::vector<std::vector<const Result*>> results = ResultsByWaiver(run);
  for (std::size_t i = 0; i < results.size(); ++i) {
    const WaiverSummary& waiver = run.waivers[i];
    VerdictCounts counts;
    std::vector<std::string> renderers;
    for (const Result* result : results[i]) {
      ++counts[result->outcome.verdict];
      AddOnce(result->name.renderer, renderers);
    }
    table += fmt::format("<tr><th scope=row>{}{}</th><td>{}</td><td>{}{}</td></tr>\n",
                         Block("key", waiver.test), Block("aside", LineText(waiver.location)),
                         Block("reason", waiver.reason), Block("counts", CountsText(counts)),
                         Block("aside", Join(renderers, ", ")));
  }
  return Framed("Waivers", table + "</table>\n");
}

std::string Page(const Merged& merged, const std::string& charts) {
  const Run& run = merged.run;
  const std::pair<std::string_view, std::string> parts[] = {
      {"Renderers", Renderers(run)},
      {"Requirements", Matrix(run)},
      {"Waivers", Waivers(run)},
      {"Benchmarks", charts},
      {"Notes", List("notes", NoteTexts(run))},
      {"Files", List("aside", merged.sources)}};
  std::string links;
  std::string sections;
  for (const auto& [title, body] : parts) {
    if (body.empty()) continue;
    links += fmt::format("<a href=\"#{}\">{}</a> ", Lower(title), title);
    sections +=
        fmt::format("<section id={}>\n<h2>{}</h2>\n{}</section>\n", Lower(title), title, body);
  }
  const std::string headline = Headline(merged);
  return fmt::format(
      kPage, fmt::arg("headline", headline), fmt::arg("mood", Lower(Identifier(headline))),
      fmt::arg("summary", SummaryText(merged)), fmt::arg("links", links),
      fmt::arg("problems", List("problems", ProblemsOf(merged))), fmt::arg("sections", sections),
      fmt::arg("release", kRelease), fmt::arg("code", static_cast<int>(merged.code)),
      fmt::arg("style", kStyle), fmt::arg("script", kScript));
}

}  // namespace
}  // namespace html

std::string HtmlReport(const Merged& merged, const std::string& benchmark_charts) {
  return html::Page(merged, benchmark_charts);
}

}  // namespace glgate
