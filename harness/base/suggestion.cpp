#include "base/suggestion.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <vector>

#include "base/text.h"

namespace glgate {
namespace {

constexpr std::string_view kSeparators = "_-/. ";

// Counts insertions, deletions, replacements and swaps of neighbours.
std::size_t EditDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> before_previous(b.size() + 1);
  std::vector<std::size_t> previous(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    before_previous.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min(
          {previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        row[j] = std::min(row[j], before_previous[j - 2] + 1);
    }
  }
  return row.back();
}

std::string Only(bool (*keeps)(char), std::string_view text) {
  std::string kept;
  std::copy_if(text.begin(), text.end(), std::back_inserter(kept), keeps);
  return kept;
}

bool IsMisspelledWord(std::string_view written, std::string_view meant) {
  const std::size_t distance = EditDistance(written, meant);
  // One other letter makes a short word into another: ARB and ARM, EXT and EXP.
  if (std::max(written.size(), meant.size()) <= 3) {
    return distance <= 1 &&
           std::is_permutation(written.begin(), written.end(), meant.begin(), meant.end());
  }
  // A long word may be further off, unless it starts differently, as "excludes" and "includes" do.
  return distance <= (meant.size() >= 6 && written[0] == meant[0] ? meant.size() / 3 : 1);
}

// Both are in lower case.
bool IsMisspelling(std::string_view written, std::string_view meant) {
  if (Only(IsDigit, written) != Only(IsDigit, meant)) return false;
  const std::vector<std::string_view> written_words = Split(written, kSeparators);
  const std::vector<std::string_view> meant_words = Split(meant, kSeparators);
  if (written_words.size() != meant_words.size())
    return Only(IsLetter, written) == Only(IsLetter, meant);
  return std::equal(written_words.begin(), written_words.end(), meant_words.begin(),
                    IsMisspelledWord);
}

struct SimilarName {
  std::size_t distance;
  std::string_view name;
};

// The most similar come first.
std::vector<SimilarName> SimilarNames(std::string_view name,
                                      std::span<const std::string_view> candidates) {
  const std::string wanted = Lower(name);
  const std::size_t max_distance = std::max<std::size_t>(2, name.size() / 3);
  std::vector<SimilarName> similar;
  for (const std::string_view candidate : candidates) {
    const auto [shorter, longer] = std::minmax({name.size(), candidate.size()});
    if (longer - shorter > max_distance) continue;
    const std::size_t distance = EditDistance(wanted, Lower(candidate));
    if (distance <= max_distance) similar.push_back({distance, candidate});
  }
  std::stable_sort(similar.begin(), similar.end(),
                   [](SimilarName a, SimilarName b) { return a.distance < b.distance; });
  return similar;
}

std::string_view OnlyMisspelled(std::string_view name, std::vector<SimilarName> similar) {
  std::erase_if(similar, [wanted = Lower(name)](SimilarName it) {
    return !IsMisspelling(wanted, Lower(it.name));
  });
  const bool is_clear =
      similar.size() == 1 || (similar.size() > 1 && similar[0].distance < similar[1].distance);
  return is_clear ? similar[0].name : std::string_view();
}

}  // namespace

std::string_view CorrectedSpelling(std::string_view name,
                                   std::span<const std::string_view> candidates) {
  return OnlyMisspelled(name, SimilarNames(name, candidates));
}

std::string Suggestion(std::string_view name, std::span<const std::string_view> candidates) {
  constexpr std::size_t kMaxListed = 4;
  const std::vector<SimilarName> similar = SimilarNames(name, candidates);
  if (similar.empty()) return "";
  if (const std::string_view corrected = OnlyMisspelled(name, similar); !corrected.empty()) {
    return "; did you mean " + std::string(corrected) + "?";
  }
  std::vector<std::string> names;
  for (const SimilarName it : std::span(similar).first(std::min(similar.size(), kMaxListed)))
    names.emplace_back(it.name);
  return (names.size() == 1 ? "; a similar name is " : "; similar names are ") + Join(names, ", ");
}

}  // namespace glgate
