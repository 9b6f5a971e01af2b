// GL and GLSL versions. They are pairs of integers, never floats: 4.10 is not 4.1.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/api.h"

namespace glgate {

struct Version {
  int major = 0;
  int minor = 0;  // two digits for GLSL: 3.30 is {3, 30}

  auto operator<=>(const Version&) const = default;
};

struct ApiVersion {
  Api api = Api::kGl;
  Version version;

  bool operator==(const ApiVersion&) const = default;
};

// The last version of each API that Khronos has published.
constexpr Version HighestVersionOf(Api api) {
  return api == Api::kGl ? Version{4, 6} : Version{3, 2};
}

// Read GL_VERSION and GL_SHADING_LANGUAGE_VERSION as drivers really write them. Where one version
// is nested in another, the outer one counts; WebGL counts as the ES version that it stands for.
std::optional<ApiVersion> ParseGlVersion(std::string_view text);
std::optional<ApiVersion> ParseGlslVersion(std::string_view text);

// Read a version as a person writes it, with nothing after it: "3.3"; "3.3", "3.30" or "330".
std::optional<Version> ParseVersionNumber(std::string_view text);
std::optional<Version> ParseGlslNumber(std::string_view text);

std::string VersionText(Version version);
std::string GlslText(Version version);

// Every version of the API that Khronos has released, oldest first.
std::vector<Version> ReleasedVersions(Api api);
bool IsReleasedVersion(Api api, Version version);

// The profile that the outer GL_VERSION names in words, as Mesa's and AMD's do.
std::optional<ContextKind> ProfileNamedIn(std::string_view gl_version);

}  // namespace glgate
