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

const Limit* FindSpelling(std::string_view name) {
  const auto* found =
      std::partition_point(std::begin(kLimitSpellings), std::end(kLimitSpellings),
                           [name](const Spelling& spelling) { return spelling.name < name; });
  if (found == std::end(kLimitSpellings) || found->name != name) return nullptr;
  return &kCatalogue[found->index];
}

std::string InRegistryStyle(std::string_view name) {
  const std::string upper = Upper(name);
  return upper.starts_with("GL_") ? upper : "GL_" + upper;
}

}  // namespace

const Capability* FindCapability(std::string_view name) {
  for (const Capability& capability : AllCapabilities().first(kFirstLimitIndex)) {
    if (capability.name == name) return &capability;
  }
  return FindLimit(name);
}

const Limit* FindLimit(std::string_view name) {
  const Limit* limit = FindSpelling(name);
  return limit != nullptr ? limit : FindSpelling(InRegistryStyle(name));
}

const Limit& LimitNamed(std::string_view name) {
  const Limit* limit = FindSpelling(name);
  if (limit == nullptr) throw std::logic_error("no such limit: " + std::string(name));
  return *limit;
}

std::string SuggestLimit(std::string_view name) {
  std::vector<std::string_view> names;
  for (const Spelling& spelling : kLimitSpellings) names.push_back(spelling.name);
  return Suggestion(InRegistryStyle(name), names);
}

}  // namespace glgate
