#include "model/version.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {
namespace {

// Removes the digits at the start of `text`. No version part has more than four.
std::optional<int> ConsumeInteger(std::string_view& text) {
  int value = 0;
  std::size_t length = 0;
  for (; length < text.size() && IsDigit(text[length]); ++length) {
    if (length == 4) return std::nullopt;
    value = value * 10 + (text[length] - '0');
  }
  if (length == 0) return std::nullopt;
  text.remove_prefix(length);
  return value;
}

std::optional<Version> ConsumeVersion(std::string_view& text) {
  const std::optional<int> major = ConsumeInteger(text);
  if (!major || !Consume(text, ".")) return std::nullopt;
  const std::optional<int> minor = ConsumeInteger(text);
  if (!minor) return std::nullopt;
  return Version{*major, *minor};
}

// 3.3 means 3.30, and ES 2.0 drivers write 1.00 as "1.0.17".
std::optional<Version> ConsumeGlsl(std::string_view& text) {
  const std::string_view start = text;
  std::optional<Version> version = ConsumeVersion(text);
  if (!version) return std::nullopt;
  const std::size_t minor_digits = start.size() - text.size() - start.find('.') - 1;
  if (minor_digits > 2) return std::nullopt;
  if (minor_digits == 1) version->minor *= 10;
  return version;
}

std::string_view FromFirstDigit(std::string_view text) {
  while (!text.empty() && !IsDigit(text.front())) text.remove_prefix(1);
  return text;
}

}  // namespace

std::optional<ApiVersion> ParseGlVersion(std::string_view text) {
  text = Trim(text);
  const bool webgl = Consume(text, "WebGL");
  const bool es = webgl || Consume(text, "OpenGL ES-CM") || Consume(text, "OpenGL ES-CL") ||
                  Consume(text, "OpenGL ES");
  if (!es) Consume(text, "OpenGL");
  text = Trim(text);
  std::optional<Version> version = ConsumeVersion(text);
  if (!version) return std::nullopt;
  if (webgl) version = Version{version->major + 1, 0};
  return ApiVersion{es ? Api::kGles : Api::kGl, *version};
}

std::optional<ApiVersion> ParseGlslVersion(std::string_view text) {
  text = Trim(text);
  // Old Android drivers leave words out of the ES prefix: "OpenGL ES GLSL 1.00".
  const bool es =
      text.starts_with("OpenGL ES") || text.starts_with("WebGL") || text.starts_with("GLSL ES");
  if (es) text = FromFirstDigit(text);
  const std::optional<Version> version = ConsumeGlsl(text);
  if (!version) return std::nullopt;
  return ApiVersion{es ? Api::kGles : Api::kGl, *version};
}

std::optional<Version> ParseVersionNumber(std::string_view text) {
  const std::optional<Version> version = ConsumeVersion(text);
  return text.empty() ? version : std::nullopt;
}

std::optional<Version> ParseGlslNumber(std::string_view text) {
  if (text.size() == 3 && !Contains(text, ".")) {
    const std::optional<int> number = ConsumeInteger(text);
    if (!number || !text.empty() || *number < 100) return std::nullopt;
    return Version{*number / 100, *number % 100};
  }
  const std::optional<Version> version = ConsumeGlsl(text);
  return text.empty() ? version : std::nullopt;
}

std::string VersionText(Version version) {
  return fmt::format("{}.{}", version.major, version.minor);
}

std::string GlslText(Version version) {
  return fmt::format("{}.{:02}", version.major, version.minor);
}

std::vector<Version> ReleasedVersions(Api api) {
  const std::vector<int> last_minors =
      api == Api::kGl ? std::vector{5, 1, 3, 6} : std::vector{1, 0, 2};
  std::vector<Version> versions;
  int major = 0;
  for (const int last_minor : last_minors) {
    ++major;
    for (int minor = 0; minor <= last_minor; ++minor) versions.push_back({major, minor});
  }
  return versions;
}

bool IsReleasedVersion(Api api, Version version) {
  const std::vector<Version> released = ReleasedVersions(api);
  return std::binary_search(released.begin(), released.end(), version);
}

std::optional<ContextKind> ProfileNamedIn(std::string_view gl_version) {
  const std::vector<std::string_view> words = Split(gl_version, " ()");
  if (words.size() < 3 || words[2] != "Profile") return std::nullopt;
  if (words[1] == "Core") return ContextKind::kGlCore;
  if (words[1] == "Compatibility") return ContextKind::kGlCompat;
  return std::nullopt;
}

}  // namespace glgate
