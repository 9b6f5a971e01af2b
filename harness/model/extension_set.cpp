#include "model/extension_set.h"

#include <algorithm>

#include "model/text.h"

namespace glgate {
namespace {

constexpr std::string_view kRegisteredNames[] = {
#include "model/extension_names.inc"
};

std::optional<ExtensionId> IdOf(std::string_view name) {
  const auto* found =
      std::lower_bound(std::begin(kRegisteredNames), std::end(kRegisteredNames), name);
  if (found == std::end(kRegisteredNames) || *found != name) return std::nullopt;
  return static_cast<ExtensionId>(found - kRegisteredNames);
}

}  // namespace

std::span<const std::string_view> RegisteredExtensions() { return kRegisteredNames; }

ExtensionSet ExtensionSet::Parse(std::string_view list) {
  ExtensionSet set;
  for (const std::string_view name : Split(list, " \t\n\v\f\r")) set.Insert(name);
  return set;
}

ExtensionSet ExtensionSet::Of(std::span<const std::string> names) {
  ExtensionSet set;
  for (const std::string& name : names) set.Insert(name);
  return set;
}

void ExtensionSet::Insert(std::string_view name) {
  static_assert(std::size(kRegisteredNames) <= sizeof registered_ * 8);
  if (const std::optional<ExtensionId> id = IdOf(name)) {
    const auto index = static_cast<std::size_t>(*id);
    registered_[index / 64] |= std::uint64_t{1} << (index % 64);
  } else if (!name.empty() && !Has(name)) {
    others_.emplace(std::lower_bound(others_.begin(), others_.end(), name), name);
  }
}

bool ExtensionSet::Has(std::string_view name) const {
  const std::optional<ExtensionId> id = IdOf(name);
  return id ? Has(*id) : std::binary_search(others_.begin(), others_.end(), name);
}

std::vector<std::string_view> ExtensionSet::Names() const {
  std::vector<std::string_view> names(others_.begin(), others_.end());
  for (std::size_t index = 0; index < std::size(kRegisteredNames); ++index) {
    if (Has(static_cast<ExtensionId>(index))) names.push_back(kRegisteredNames[index]);
  }
  std::sort(names.begin(), names.end());
  return names;
}

}  // namespace glgate
