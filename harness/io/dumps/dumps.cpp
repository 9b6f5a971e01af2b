#include "io/dumps/dumps.h"

#include <fmt/core.h>

#include "base/diagnostic.h"
#include "base/text.h"
#include "io/dumps/importer.h"
#include "io/dumps/merge.h"

namespace glgate {
namespace {

constexpr const Importer* kImporters[] = {
#define GLGATE_IMPORTER(name) &(name),
#include "io/dumps/importers.inc"
#undef GLGATE_IMPORTER
};

constexpr std::size_t kMaxRenderersInDump = 256;

struct Excerpt {
  const Importer* importer;
  Lines lines;
};

// The importer of the dump that starts with `line`, if one does.
const Importer* NextImporter(const Importer* current, std::string_view line) {
  const LineOwnership own = current != nullptr ? current->recognize(line) : LineOwnership::kNone;
  if (own != LineOwnership::kNone) return own == LineOwnership::kOpens ? current : nullptr;
  for (const Importer* importer : kImporters) {
    if (importer->recognize(line) != LineOwnership::kNone) return importer;
  }
  return nullptr;
}

// One report often holds the output of several runs, or of several tools.
std::vector<Excerpt> Excerpts(Lines lines) {
  std::vector<Excerpt> excerpts;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const Importer* current = excerpts.empty() ? nullptr : excerpts.back().importer;
    const Importer* next = NextImporter(current, lines[i].text);
    if (next == nullptr) continue;
    if (current != nullptr) excerpts.back().lines = {excerpts.back().lines.data(), &lines[i]};
    excerpts.push_back({next, lines.subspan(i)});
  }
  return excerpts;
}

}  // namespace

std::optional<Snapshot> ImportDump(std::string_view utf8_text, const std::string& file) {
  const std::string text = PlainText(utf8_text);
  const std::vector<Line> lines = PastedLines(text, file);
  const std::vector<Excerpt> excerpts = Excerpts(lines);
  if (excerpts.empty()) return std::nullopt;

  Snapshot snapshot;
  for (const Excerpt& excerpt : excerpts) {
    for (RendererFacts& renderer : excerpt.importer->read(excerpt.lines, file)) {
      MergeRenderer(std::move(renderer), snapshot.renderers);
      if (snapshot.renderers.size() > kMaxRenderersInDump) {
        throw InputError({file, excerpt.lines[0].number},
                         fmt::format("more than the limit of {} renderers", kMaxRenderersInDump));
      }
    }
  }
  if (snapshot.renderers.empty()) {
    throw InputError({file, excerpts[0].lines[0].number},
                     fmt::format("this starts like the output of {}, but ends before it describes "
                                 "an OpenGL or OpenGL ES 2 renderer",
                                 excerpts[0].importer->name));
  }
  FinishRenderers(snapshot.renderers);
  return snapshot;
}

std::string DumpFormatNames() {
  std::vector<std::string> names;
  for (const Importer* importer : kImporters) names.emplace_back(importer->name);
  return Join(names, ", ");
}

}  // namespace glgate
