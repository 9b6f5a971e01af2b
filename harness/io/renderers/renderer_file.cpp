#include "io/renderers/renderer_file.h"

#include <filesystem>

#include "base/text.h"
#include "io/text/text_file.h"
#include "io/tree/pattern_reader.h"
#include "io/tree/yaml.h"

namespace glgate {
namespace {

// Looks for a relative path in the working folder, and then in the renderer file's folder. If it is
// in neither, it is kept as written: it may be a name to look up, or a path on another machine.
std::string ResolvePath(const std::string& path, const std::string& file) {
  std::error_code ignored;
  if (!Contains(path, "/") || std::filesystem::exists(path, ignored)) return path;
  const std::filesystem::path beside = std::filesystem::path(file).parent_path() / path;
  return exists(beside, ignored) ? beside.string() : path;
}

void ReadEnvironment(const Node& map, RendererSpec& spec) {
  ReadEach(MembersOf(map), [&spec](const Node& it) {
    if (it.key.empty() || Contains(it.key, "=")) RefuseKey(it, "not the name of a variable");
    spec.environment[it.key] = TextOf(it);
  });
}

void ReadLauncher(const Node& node, const std::string& file, RendererSpec& spec) {
  spec.launcher = TextsOf(node);
  if (spec.launcher.empty()) return;
  spec.launcher[0] = ResolvePath(WordsOf(ListOrOne(node)[0]), file);
  std::error_code ignored;
  if (!node.IsList() && Contains(node.text, " ") &&
      !std::filesystem::exists(spec.launcher[0], ignored)) {
    Refuse(node,
           "a launcher is not run by a shell, so write its words as a list, such as [ssh, board]");
  }
}

RendererSpec ReadRendererSpec(const Node& node, const std::string& file,
                              std::span<const std::string_view> platforms) {
  RendererSpec spec;
  const auto read_name = [&spec](const Node& it) {
    spec.name = Identifier(WordsOf(it));
    if (spec.name.empty()) Refuse(it, "a name needs a letter or a digit");
  };
  ReadKeys(
      node,
      {{"name", read_name},
       {"platform", [&](const Node& it) { spec.platform = platforms[ChoiceOf(it, platforms)]; }},
       {"device", [&](const Node& it) { spec.device = WordsOf(it); }},
       {"library", [&](const Node& it) { spec.library = ResolvePath(WordsOf(it), file); }},
       {"env", [&](const Node& it) { ReadEnvironment(it, spec); }},
       {"launcher", [&](const Node& it) { ReadLauncher(it, file, spec); }},
       {"probe", [&](const Node& it) { spec.probe = ResolvePath(WordsOf(it), file); }},
       {"draws", [&](const Node& it) { spec.draws = BoolOf(it); }},
       {"expect", [&](const Node& it) { spec.expect = ReadPattern(it); }}});
  Need(node, "name");
  spec.names_device = !spec.device.empty();
  return spec;
}

}  // namespace

std::vector<RendererSpec> ParseRendererFile(std::string_view text, const std::string& file,
                                            std::span<const std::string_view> platforms) {
  std::vector<RendererSpec> specs;
  ReadYamlList(text, file, "renderers",
               [&](const Node& item) { specs.push_back(ReadRendererSpec(item, file, platforms)); });
  if (specs.empty()) throw InputError({file, 1, 1}, "the file names no renderer");
  return specs;
}

std::vector<RendererSpec> ReadRendererFile(const std::string& path,
                                           std::span<const std::string_view> platforms) {
  return ParseRendererFile(ReadTextFile(path, kMaxYamlBytes), ShownName(path), platforms);
}

}  // namespace glgate
