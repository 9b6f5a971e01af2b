#include "model/driver_version.h"

#include <vector>

#include "base/text.h"

namespace glgate {
namespace {

// The text that comes right before the driver's version. The most specific markers are first, since
// Mali's and ANGLE's strings can contain the others too.
constexpr std::string_view kMarkers[] = {"(ANGLE ", " v1.",         "V@",      "Mesa ", "NVIDIA ",
                                         "NVIDIA-", "INTEL-",       "APPLE-",  "ATI-",  "Metal - ",
                                         "Build ",  "SwiftShader ", " build ", " V"};

// Letters, digits and dots, from a digit or from Mali's "r".
std::optional<std::string> VersionAtStart(std::string_view text) {
  const std::size_t first = text.starts_with('r') ? 1 : 0;
  if (text.size() <= first || !IsDigit(text[first])) return std::nullopt;
  std::size_t end = first;
  while (end < text.size() && (IsWordCharacter(text[end]) || text[end] == '.')) ++end;
  return std::string(text.substr(0, end));
}

// Without leading zeros, so that numbers of any length compare as text.
std::vector<std::string> NumbersIn(std::string_view text) {
  std::vector<std::string> numbers;
  bool in_number = false;
  for (const char c : text) {
    if (IsDigit(c) && !in_number) numbers.emplace_back();
    in_number = IsDigit(c);
    if (in_number && (c != '0' || !numbers.back().empty())) numbers.back() += c;
  }
  return numbers;
}

}  // namespace

std::optional<std::string> ParseDriverVersion(std::string_view gl_version) {
  for (const std::string_view marker : kMarkers) {
    const std::size_t at = gl_version.find(marker);
    if (at == std::string_view::npos) continue;
    if (auto version = VersionAtStart(gl_version.substr(at + marker.size()))) return version;
  }
  // AMD's has no marker. It is the last word, after "Context" or right after the GL version.
  const std::vector<std::string_view> words = Split(gl_version, " ()");
  const bool two_numbers =
      words.size() == 2 && IsDigit(words[0][0]) && NumbersIn(words[1]).size() > 2;
  if (two_numbers || Contains(gl_version, " Context ")) return VersionAtStart(words.back());
  return std::nullopt;
}

std::strong_ordering CompareDriverVersion(std::string_view version, std::string_view bound) {
  const std::vector<std::string> wanted = NumbersIn(bound);
  std::vector<std::string> found = NumbersIn(version);
  found.resize(wanted.size());
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    if (found[i].size() != wanted[i].size()) return found[i].size() <=> wanted[i].size();
    if (found[i] != wanted[i]) return found[i].compare(wanted[i]) <=> 0;
  }
  return std::strong_ordering::equal;
}

}  // namespace glgate
