// The XML report that glCapsViewer saves. It describes one context.
#include <fmt/core.h>

#include <algorithm>
#include <pugixml.hpp>

#include "base/diagnostic.h"
#include "base/text.h"
#include "io/dumps/importer.h"
#include "io/dumps/profile.h"
#include "io/dumps/recording.h"
#include "model/extension_name.h"

namespace glgate {
namespace {

constexpr std::string_view kReportStart = "<implementationinfo";
constexpr std::string_view kReportEnd = "</implementationinfo>";

// The only limits that it asks for with glGetInteger64v.
constexpr std::string_view kWideCaps[] = {"GL_MAX_ELEMENT_INDEX", "GL_MAX_SERVER_WAIT_TIMEOUT",
                                          "GL_MAX_SHADER_STORAGE_BLOCK_SIZE"};

LineOwnership RecognizeGlCapsViewer(std::string_view line) {
  return line.starts_with('<') && Contains(line, kReportStart) ? LineOwnership::kOpens
                                                               : LineOwnership::kNone;
}

// A limit of several numbers is NAME[0], NAME[1]. If its query failed, these hold garbage and NAME
// is "n/a". That is left unknown: the viewer asks without looking whether it may.
void ReadCaps(const pugi::xml_node& caps, ContextFacts& context) {
  std::map<std::string_view, std::string_view> values;
  for (const pugi::xml_node& cap : caps.children("cap")) {
    values.emplace(cap.attribute("id").value(), Trim(cap.child_value("value")));
  }
  for (const auto& [id, value] : values) {
    if (const Capability* it = FindCapability(id); it != nullptr && it->getter == Getter::kString) {
      RecordString(context, *it, value, true);
      continue;
    }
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
void ReadMixedExtensions(const pugi::xml_node& list, ContextFacts& context,
                         RendererFacts& renderer) {
  std::optional<ExtensionList> of_context;
  std::optional<ExtensionList> of_platform;
  for (const pugi::xml_node& extension : list.children("extension")) {
    const std::string_view name = Trim(extension.child_value());
    const std::string_view system = WindowSystemOfExtension(name);
    std::optional<ExtensionList>& to = system.empty() ? of_context : of_platform;
    if (!to) to.emplace();
    to->names.Insert(name);
    if (!system.empty()) renderer.window_system = system;
  }
  RecordList(context.values, kExtensionsQuery, std::move(of_context));
  RecordList(renderer.values, kPlatformExtensionsQuery, std::move(of_platform));
  renderer.platform = Lower(renderer.window_system);
}

std::vector<RendererFacts> ReadGlCapsViewer(Lines lines, const std::string& file) {
  std::string text;
  for (const Line& line : lines) text.append(line.text) += '\n';
  const std::size_t end = text.find(kReportEnd);
  const std::size_t size = end == std::string::npos ? text.size() : end + kReportEnd.size();
  pugi::xml_document document;
  const pugi::xml_parse_result result =
      document.load_buffer(text.data(), size, pugi::parse_default, pugi::encoding_utf8);
  if (!result) {
    const auto before = std::count(text.begin(), text.begin() + result.offset, '\n');
    throw InputError(
        {file, lines[0].number + static_cast<int>(before)},
        fmt::format("glCapsViewer's report is not valid XML{}: {}",
                    end == std::string::npos ? ", or cut short" : "", result.description()));
  }
  const pugi::xml_node report = document.child("implementationinfo");
  RendererFacts renderer;
  ContextFacts found;
  ReadMixedExtensions(report.child("extensions"), found, renderer);
  ReadCaps(report.child("caps"), found);
  std::optional<ContextFacts> context = WithProfile(std::move(found));
  if (!context) return {};
  renderer.contexts.push_back(std::move(*context));
  return {renderer};
}

}  // namespace

const Importer kGlCapsViewer = {"glCapsViewer's XML", RecognizeGlCapsViewer, ReadGlCapsViewer};

}  // namespace glgate
