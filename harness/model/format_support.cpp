#include "model/format_support.h"

#include <algorithm>
#include <functional>

#include "base/text.h"

namespace glgate {

std::vector<std::string> Abilities::Names() const {
  std::vector<std::string> names;
  for (const std::string_view name : EnumNames<Ability>::kNames) {
    if (Has(*FromName<Ability>(name))) names.emplace_back(name);
  }
  return names;
}

void FormatSupport::SetSampleCounts(std::vector<int> counts) {
  std::erase_if(counts, [](int count) { return count < 2; });
  std::sort(counts.begin(), counts.end(), std::greater<>());
  counts.erase(std::unique(counts.begin(), counts.end()), counts.end());
  sample_counts = std::move(counts);
  abilities.Set(Ability::kSamples, !sample_counts.empty());
  unknown.Set(Ability::kSamples, false);
}

std::string SupportText(const FormatSupport& support) {
  if (support.abilities.empty()) return "nothing";
  std::string text = Join(support.abilities.Names(), ", ");
  for (const int count : support.sample_counts) (text += ' ') += std::to_string(count);
  return text;
}

}  // namespace glgate
