// What kmscube prints before it draws: a block for EGL and one for OpenGL ES, with quoted values.
#include <utility>

#include "base/text.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

constexpr std::string_view kEglBlock = "EGL information:";
constexpr std::string_view kGlesBlock = "OpenGL ES 2.x information:";

constexpr std::pair<std::string_view, const Capability*> kKmscubeStrings[] = {
    {"version:", &kVersionQuery},
    {"shading language version:", &kGlslQuery},
    {"vendor:", &kVendorQuery},
    {"renderer:", &kRendererQuery}};

bool IsKmscubeList(std::string_view line) {
  return StartsWithAny(line, {"extensions: \"", "client extensions: \"", "display extensions: \""});
}

// The lines after a block's heading and values. A block has no more than five values.
Lines SkipKmscubeBlock(Lines lines) {
  Lines rest = lines.subspan(1);
  for (int values = 0; values < 5; ++values) {
    const Lines next = SkipFiller(rest);
    if (next.empty()) break;
    if (IsKmscubeList(next[0].text)) {
      rest = next.subspan(MeasureExtensionLine(next));
    } else if (StartsWithAny(next[0].text, {"version: \"", "shading language version: \"",
                                            "vendor: \"", "renderer: \""})) {
      rest = next.subspan(1);
    } else {
      break;
    }
  }
  return rest;
}

std::size_t MeasureKmscube(Lines lines) {
  Lines gles = lines;
  if (lines[0].text == kEglBlock) {
    gles = SkipFiller(SkipKmscubeBlock(lines));
    while (!gles.empty() && (gles[0].text.starts_with("====") || IsElision(gles[0].text))) {
      gles = SkipFiller(gles.subspan(1));
    }
  }
  if (gles.empty() || gles[0].text != kGlesBlock) return 0;
  return lines.size() - SkipKmscubeBlock(gles).size();
}

// A list without its closing quote was cut.
std::optional<ExtensionList> ReadKmscubeList(Lines lines, PasteNotes& notes) {
  const std::string_view text = lines[0].text;
  auto [list, count] = ReadExtensionLine(text.substr(text.find('"') + 1), lines, notes);
  if (list && !lines[count - 1].text.ends_with('"')) list->complete = false;
  return std::move(list);
}

void ReadKmscube(const Section& section, Reading& reading) {
  SingleContext context{.line = section.lines[0].number, .kind = ContextKind::kGles};
  context.window_system = "EGL";
  std::optional<ExtensionList> client_extensions;
  bool is_in_gles_block = false;
  for (Lines lines = section.lines; !lines.empty(); lines = lines.subspan(1)) {
    const std::string_view text = lines[0].text;
    is_in_gles_block = is_in_gles_block || text == kGlesBlock;
    if (IsKmscubeList(text)) {
      std::optional<ExtensionList> list = ReadKmscubeList(lines, reading.notes);
      if (text.starts_with("client")) {
        client_extensions = std::move(list);
      } else if (is_in_gles_block) {
        RecordExtensions(context.facts, std::move(list));
      } else {
        context.platform_extensions = std::move(list);
      }
    }
    for (const auto& [label, query] : kKmscubeStrings) {
      const std::optional<std::string_view> value = Unquoted(After(label, text).value_or(""), '"');
      if (value && is_in_gles_block) RecordString(context.facts, *query, *value, true);
    }
  }
  AppendExtensions(client_extensions, context.platform_extensions);
  AddSingleContext(std::move(context), reading);
}

}  // namespace

const Importer kKmscube = {"kmscube", MeasureKmscube, nullptr, ReadKmscube};

}  // namespace glgate
