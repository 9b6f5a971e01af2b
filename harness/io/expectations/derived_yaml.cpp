#include "io/expectations/derived_yaml.h"

#include <span>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"
#include "io/tree/fields.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxNamedInComment = 10;

// A name without an underscore is quoted, since YAML could read it as null.
std::string ListOfNames(std::string_view key, const std::vector<std::string>& names) {
  std::string text = names.empty() ? "" : fmt::format("\n{}:\n", key);
  for (const std::string& name : names) {
    text += fmt::format("  - {0}{1}{0}\n", Contains(name, "_") ? "" : "\"", name);
  }
  return text;
}

std::string VersionRows(std::span<const CommonVersion> versions) {
  std::string text;
  std::string_view open_map;
  for (const CommonVersion& it : versions) {
    const std::vector<std::string_view> path = Split(it.capability->yaml_key, ".");
    const bool is_member = path.size() > 1;
    if (is_member && std::exchange(open_map, path[0]) != path[0])
      text += fmt::format("{}:\n", path[0]);
    text += fmt::format("{}{}: {}\n", is_member ? "  " : "", path.back(),
                        VersionText(*it.capability, it.lowest.value_or(Version{})));
  }
  return text;
}

std::string LimitRow(const CommonLimit& common) {
  const std::string value = ValueText(common.value);
  std::string row = fmt::format("  {}: ", common.limit->name);
  row += common.limit->direction == Direction::kRange ? "{includes: " + value + '}' : value;
  std::vector<std::string> remarks;
  if (common.limit->direction == Direction::kLess) remarks.emplace_back("at most");
  if (!common.weakest.empty()) remarks.push_back("set by " + PrintableLine(common.weakest));
  return row + (remarks.empty() ? "" : "  # " + Join(remarks, "; ")) + '\n';
}

std::string FormatRow(CommonFormat common) {
  common.abilities.Set(Ability::kSamples, false);
  std::string needs = '[' + Join(common.abilities.Names(), ", ") + ']';
  if (common.max_samples > 1)
    needs = fmt::format("{{abilities: {}, samples: {}}}", needs, common.max_samples);
  return fmt::format("  {}: {}\n", common.format->name, needs);
}

std::string HeadComment(const CommonGround& common) {
  std::string text = fmt::format(
      "# From `glgate derive`: the strictest requirements met by {}. Remove what you do not "
      "need.\n",
      common.devices == 1 ? PrintableLine(common.first_device) : Counted(common.devices, "device"));
  for (const std::string& caveat : DerivationCaveats(common)) text += "# " + caveat + ".\n";
  const std::vector<std::string>& left_out = common.without_context;
  if (left_out.empty()) return text;
  text += fmt::format("# Left out, as they have no {} context:\n", NameOf(common.context));
  for (std::size_t i = 0; i < std::min(left_out.size(), kMaxNamedInComment); ++i) {
    text += "#   " + PrintableLine(left_out[i]) + '\n';
  }
  if (left_out.size() > kMaxNamedInComment) {
    text += fmt::format("#   and {} more\n", left_out.size() - kMaxNamedInComment);
  }
  return text;
}

}  // namespace

std::string DerivedYaml(const CommonGround& common) {
  std::string text = HeadComment(common);
  text += fmt::format("format: {}\ncontext: {}\n", kFileFormat, NameOf(common.context));
  text += VersionRows(common.versions);
  if (common.accelerated) text += "accelerated: true\n";

  std::vector<std::string> all;
  std::vector<std::string> unregistered;
  for (const ExtensionName& name : common.extensions) {
    all.push_back(name.written);
    if (!name.registered) unregistered.push_back(name.written);
  }
  text += ListOfNames("extensions", all) + ListOfNames("private_extensions", unregistered);

  if (!common.limits.empty()) text += "\nlimits:\n";
  for (const CommonLimit& limit : common.limits) text += LimitRow(limit);
  if (!common.formats.empty()) text += "\nformats:\n";
  for (const CommonFormat& format : common.formats) text += FormatRow(format);
  return text;
}

std::vector<std::string> DerivationCaveats(const CommonGround& common) {
  std::vector<std::string> caveats;
  if (common.without_extensions > 0) {
    caveats.push_back(fmt::format("Extensions are missing: {} did not record all of them",
                                  Counted(common.without_extensions, "device")));
  }
  if (common.without_limits > 0) {
    caveats.push_back(fmt::format("There are no limits: {} recorded none",
                                  Counted(common.without_limits, "device")));
  }
  // Dumps never have formats, so this is news only where other devices do.
  if (common.without_formats > 0 && common.without_formats < common.devices) {
    caveats.push_back(fmt::format("There are no formats: {} recorded none",
                                  Counted(common.without_formats, "device")));
  }
  return caveats;
}

}  // namespace glgate
