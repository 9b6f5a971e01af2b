// The indexed list of GLSL versions (OpenGL 4.6, section 22.2).

#include "base/fmt.h"
#include "base/text.h"
#include "cases/contract/contract.h"
#include "cases/contract/indexed_strings.h"

namespace glgate::contract {
namespace {

struct ListedGlsl {
  Version version;
  std::string_view profile;

  bool HasProfiles() const { return version >= Version{1, 50} && profile != "es"; }
};

// What may follow #version; the empty string stands for 1.10.
std::optional<ListedGlsl> ParseListedGlsl(std::string_view text) {
  if (text.empty()) return ListedGlsl{{1, 10}};
  const std::string_view number = text.substr(0, 3);
  const std::optional<Version> version = ParseGlslNumber(number);
  if (!version || Contains(number, ".") || version->minor % 10 != 0) return std::nullopt;
  text.remove_prefix(number.size());

  const bool only_es = *version >= Version{3, 0} && *version <= Version{3, 20};
  const bool has_profile = text == " core" || text == " compatibility";
  if (only_es ? text != " es" : !text.empty() && !(has_profile && *version >= Version{1, 50})) {
    return std::nullopt;
  }
  return ListedGlsl{*version, Trim(text)};
}

}  // namespace

Outcome GlslVersionList(const LiveContext& context) {
  const std::optional<Version> latest = GlslOf(context.facts);
  if (!latest) return Undecided("GL_SHADING_LANGUAGE_VERSION holds no version");
  const std::string_view profile = context.IsCore() ? "core" : "compatibility";
  FaultList faults(fmt::format("distinct texts that may follow #version, \"{}{:02} {}\" first",
                               latest->major, latest->minor, profile));

  const std::vector<std::string> entries = ReadList(context.gl, kGlslStrings, faults);
  if (entries.empty()) faults.Fail("no version");
  FindDuplicates(entries, faults);
  std::size_t without_profile = 0;
  for (const std::string& entry : entries) {
    const std::optional<ListedGlsl> listed = ParseListedGlsl(entry);
    if (!listed) {
      faults.Fail(Quoted(entry));
      continue;
    }
    if (listed->HasProfiles() && listed->profile.empty()) ++without_profile;
    if (&entry == entries.data() &&
        (listed->version != latest || !(listed->profile.empty() || listed->profile == profile))) {
      faults.Fail(Quoted(entry) + " first");
    }
  }
  // The specification requires the profile in each version that has one, but its reference page
  // calls it optional.
  if (without_profile > 0) faults.Warn(Counted(without_profile, "version") + " with no profile");
  return faults.Conclude(Counted(entries.size(), "version"));
}

}  // namespace glgate::contract
