#include "model/catalogue.h"

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "base/suggestion.h"
#include "base/text.h"

namespace glgate {
namespace {

struct Spelling {
  std::string_view name;
  int index;  // in the catalogue
};

}  // namespace

#include "model/catalogue_rows.inc"

namespace {

const Capability* FindSpelling(std::span<const Spelling> spellings, std::string_view name) {
  const auto found =
      std::partition_point(spellings.begin(), spellings.end(),
                           [name](const Spelling& spelling) { return spelling.name < name; });
  if (found == spellings.end() || found->name != name) return nullptr;
  return &kCatalogue[found->index];
}

std::string InRegistryStyle(std::string_view name) {
  const std::string upper = Upper(name);
  return upper.starts_with("GL_") ? upper : "GL_" + upper;
}

std::string SuggestSpelling(std::span<const Spelling> spellings, std::string_view name) {
  std::vector<std::string_view> names;
  for (const Spelling& spelling : spellings) names.push_back(spelling.name);
  return Suggestion(InRegistryStyle(name), names);
}

}  // namespace

const Capability* FindCapability(std::string_view name) {
  if (const Limit* limit = FindSpelling(kLimitSpellings, name)) return limit;
  for (const Capability& capability : OtherCapabilities()) {
    if (capability.name == name) return &capability;
  }
  const Format* format = FindFormat(name);
  return format != nullptr ? format : FindLimit(name);
}

const Limit* FindLimit(std::string_view name) {
  const Limit* limit = FindSpelling(kLimitSpellings, name);
  return limit != nullptr ? limit : FindSpelling(kLimitSpellings, InRegistryStyle(name));
}

const Format* FindFormat(std::string_view name) {
  if (const Format* format = FindSpelling(kFormatSpellings, name)) return format;
  // ASTC's names have one small letter, as in 4x4.
  std::string spelled = InRegistryStyle(name);
  for (std::size_t i = 1; i < spelled.size(); ++i) {
    if (spelled[i] == 'X' && IsDigit(spelled[i - 1])) spelled[i] = 'x';
  }
  return FindSpelling(kFormatSpellings, spelled);
}

const Limit& LimitNamed(std::string_view name) {
  const Limit* limit = FindSpelling(kLimitSpellings, name);
  if (limit == nullptr) throw std::logic_error("no such limit: " + std::string(name));
  return *limit;
}

std::string SuggestLimit(std::string_view name) { return SuggestSpelling(kLimitSpellings, name); }

std::string SuggestFormat(std::string_view name) { return SuggestSpelling(kFormatSpellings, name); }

}  // namespace glgate
