// The XML report that glCapsViewer saves. It describes one context.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <pugixml.hpp>
#include <utility>

#include "base/diagnostic.h"
#include "base/text.h"
#include "io/dumps/importer.h"
#include "io/dumps/recording.h"
#include "io/dumps/single_context.h"
#include "model/extension_name.h"

namespace glgate {
namespace {

constexpr std::string_view kReportStart = "<implementationinfo";
constexpr std::string_view kReportEnd = "</implementationinfo>";

// The only limits that it asks for with glGetInteger64v.
constexpr std::string_view kWideCaps[] = {"GL_MAX_ELEMENT_INDEX", "GL_MAX_SERVER_WAIT_TIMEOUT",
                                          "GL_MAX_SHADER_STORAGE_BLOCK_SIZE"};

// Its table gives this name the enum of the geometry shader's limit, 0x8A32 in place of 0x8A31.
constexpr std::string_view kMisnamedCap = "GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS";

std::size_t MeasureGlCapsViewer(Lines lines) {
  if (!lines[0].text.starts_with('<') || !Contains(lines[0].text, kReportStart)) return 0;
  const auto last = std::find_if(lines.begin(), lines.end(),
                                 [](const Line& line) { return Contains(line.text, kReportEnd); });
  return last == lines.end() ? lines.size() : static_cast<std::size_t>(last - lines.begin()) + 1;
}

// A limit of several numbers is stored as NAME[0], NAME[1]. If its query failed, these hold garbage
// and NAME is "n/a". That is no fault of the driver, as the viewer also asks for invalid limits.
void ReadCaps(const pugi::xml_node& caps, ContextFacts& context) {
  std::map<std::string_view, std::string_view> values;
  for (const pugi::xml_node& cap : caps.children("cap")) {
    values.emplace(cap.attribute("id").value(), Trim(cap.child_value("value")));
  }
  for (const auto& [id, value] : values) {
    for (const Capability* query : {&kVendorQuery, &kRendererQuery, &kVersionQuery, &kGlslQuery}) {
      if (id == query->name) RecordString(context, *query, value, true);
    }
    if (id == kMisnamedCap) continue;
    const std::string_view name = id.ends_with("[0]") ? id.substr(0, id.size() - 3) : id;
    if (name != id && values.contains(name)) continue;
    std::string numbers(value);
    for (int i = 1; name != id && values.contains(fmt::format("{}[{}]", name, i)); ++i) {
      numbers += fmt::format(",{}", values.at(fmt::format("{}[{}]", name, i)));
    }
    const bool is_wide = std::count(std::begin(kWideCaps), std::end(kWideCaps), name) > 0;
    RecordLimit(context, name, numbers, is_wide ? QueryWidth::k64Bits : QueryWidth::k32Bits);
  }
}

// One list has the context's extensions and the window system's.
void ReadMixedExtensions(const pugi::xml_node& list, bool is_filtered, SingleContext& context) {
  std::optional<ExtensionList> of_context;
  // Text between the elements can only be somebody's mark that some were left out.
  const bool is_whole = !is_filtered && list.text().empty();
  for (const pugi::xml_node& extension : list.children("extension")) {
    const std::string_view name = Trim(extension.child_value());
    const std::string_view system = WindowSystemOfExtension(name);
    std::optional<ExtensionList>& to = system.empty() ? of_context : context.platform_extensions;
    if (!to) to = ExtensionList{.complete = is_whole};
    to->names.Insert(name);
    if (!system.empty()) context.window_system = system;
  }
  RecordExtensions(context.facts, std::move(of_context));
}

void ReadGlCapsViewer(const Section& section, Reading& reading) {
  const Lines lines = section.lines;
  std::string text;
  for (const Line& line : lines) text.append(IsDriverWarning(line.text) ? "" : line.text) += '\n';
  const std::size_t end = text.find(kReportEnd);
  const std::size_t size = end == std::string::npos ? text.size() : end + kReportEnd.size();
  pugi::xml_document document;
  const pugi::xml_parse_result result =
      document.load_buffer(text.data(), size, pugi::parse_default, pugi::encoding_utf8);
  if (!result) {
    const auto before = std::count(text.begin(), text.begin() + result.offset, '\n');
    throw InputError(
        {reading.file, lines[0].number + static_cast<int>(before)},
        fmt::format("glCapsViewer's report is not valid XML{}: {}",
                    end == std::string::npos ? ", or cut short" : "", result.description()));
  }
  const pugi::xml_node report = document.child("implementationinfo");
  SingleContext context{Creator::kToolAskingForHighest, lines[0].number};
  ReadMixedExtensions(report.child("extensions"), section.is_filtered, context);
  ReadCaps(report.child("caps"), context.facts);
  reading.notes.MarkRead(lines);
  if (Contains(text, kMisnamedCap)) {
    reading.notes.Add(context.line, fmt::format("passed over {}, for which glCapsViewer asks with "
                                                "the wrong enum",
                                                kMisnamedCap));
  }
  AddSingleContext(std::move(context), reading);
}

}  // namespace

const Importer kGlCapsViewer = {"glCapsViewer's XML", MeasureGlCapsViewer, nullptr,
                                ReadGlCapsViewer};

}  // namespace glgate
