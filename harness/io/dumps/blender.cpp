// The "GPU" or "OpenGL" part of Blender's system-info.txt.
#include <algorithm>
#include <utility>

#include "base/text.h"
#include "io/dumps/extension_lines.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"

namespace glgate {
namespace {

constexpr std::string_view kBlenderLimitsHeading = "Implementation Dependent ";

constexpr std::pair<std::string_view, const Capability*> kBlenderStrings[] = {
    {"renderer:", &kRendererQuery}, {"vendor:", &kVendorQuery}, {"version:", &kVersionQuery}};

// "Maximum Varying Floats" is left out. Where a core profile refuses that query, Blender prints the
// value of the query before it.
constexpr std::pair<std::string_view, std::string_view> kBlenderLimits[] = {
    {"Maximum DrawElements Vertices:", "GL_MAX_ELEMENTS_VERTICES"},
    {"Maximum DrawElements Indices:", "GL_MAX_ELEMENTS_INDICES"},
    {"Maximum Batch Vertices:", "GL_MAX_ELEMENTS_VERTICES"},
    {"Maximum Batch Indices:", "GL_MAX_ELEMENTS_INDICES"},
    {"Maximum Fixed Function Texture Units:", "GL_MAX_TEXTURE_UNITS"},
    {"Maximum Vertex Attributes:", "GL_MAX_VERTEX_ATTRIBS"},
    {"Maximum Vertex Uniform Components:", "GL_MAX_VERTEX_UNIFORM_COMPONENTS"},
    {"Maximum Fragment Uniform Components:", "GL_MAX_FRAGMENT_UNIFORM_COMPONENTS"},
    {"Maximum Vertex Image Units:", "GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS"},
    {"Maximum Fragment Image Units:", "GL_MAX_TEXTURE_IMAGE_UNITS"},
    {"Maximum Pipeline Image Units:", "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"}};

std::optional<std::string_view> BlenderValue(std::string_view label, std::string_view line) {
  return Unquoted(After(label, line).value_or(""), '\'');
}

bool IsAmongBlenderLimits(std::string_view line) {
  return StartsWithAny(line, {kBlenderLimitsHeading, "====", "GLSL:", "Maximum "});
}

std::size_t MeasureBlender(Lines lines) {
  if (!StartsWithAny(lines[0].text, {"renderer:", "vendor:"})) return 0;
  Lines rest = lines;
  int strings = 0;
  for (const std::string_view label :
       {"renderer:", "vendor:", "version:", "device type:", "backend type:"}) {
    if (rest.empty() || !BlenderValue(label, rest[0].text)) continue;
    rest = SkipFiller(rest.subspan(1));
    ++strings;
  }
  // One such line alone may be YAML.
  if (strings < 2) return 0;
  if (!rest.empty() && rest[0].text == "extensions:") {
    rest = rest.subspan(1 + MeasureExtensionBlock(rest.subspan(1)));
  }
  for (Lines next = SkipFiller(rest);
       !next.empty() && (IsAmongBlenderLimits(next[0].text) || IsElision(next[0].text));
       next = SkipFiller(rest)) {
    rest = next.subspan(1);
  }
  return lines.size() - rest.size();
}

// On Metal and Vulkan the same lines describe that API. Metal's version is "1.2".
bool IsOfAnotherBackend(std::string_view line) {
  return BlenderValue("backend type:", line).value_or("OPENGL") != "OPENGL" ||
         BlenderValue("renderer:", line) == "Metal API" ||
         Contains(BlenderValue("version:", line).value_or(""), "Vulkan");
}

void ReadBlender(const Section& section, Reading& reading) {
  const Lines lines = section.lines;
  SingleContext context{.line = lines[0].number};
  if (std::any_of(lines.begin(), lines.end(),
                  [](const Line& it) { return IsOfAnotherBackend(it.text); })) {
    return reading.notes.Add(context.line, "passed over this output: Blender did not use OpenGL");
  }
  const auto is_end = [&section](Lines rest) {
    rest = SkipFiller(rest);
    return !section.is_filtered && !rest.empty() && rest[0].text.starts_with(kBlenderLimitsHeading);
  };
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const Line& line = lines[i];
    if (line.text == "extensions:") {
      RecordExtensions(context.facts,
                       ReadExtensionBlock(lines.subspan(i + 1), is_end, reading.notes).list);
    }
    for (const auto& [label, query] : kBlenderStrings) {
      if (const auto value = BlenderValue(label, line.text)) {
        RecordString(context.facts, *query, *value, true);
      }
    }
    for (const auto& [label, limit] : kBlenderLimits) {
      if (const auto value = After(label, line.text); value && line.whole) {
        RecordLimit(context.facts, limit, *value, QueryWidth::k32Bits);
      }
    }
  }
  AddSingleContext(std::move(context), reading);
}

}  // namespace

const Importer kBlender = {"Blender's system-info.txt", MeasureBlender, nullptr, ReadBlender};

}  // namespace glgate
