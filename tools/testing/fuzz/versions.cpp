#include "base/text.h"
#include "fuzz.h"
#include "model/driver_version.h"
#include "model/renderer_identity.h"

namespace glgate {

void Fuzz(std::string_view input) {
  if (const std::optional<ApiVersion> parsed = ParseGlVersion(input)) {
    Require(ParseVersionNumber(VersionText(parsed->version)) == parsed->version);
  }
  if (const std::optional<ApiVersion> parsed = ParseGlslVersion(input)) {
    Require(ParseGlslNumber(GlslText(parsed->version)) == parsed->version);
  }
  if (const std::optional<std::string> driver = ParseDriverVersion(input)) {
    Require(std::is_eq(CompareDriverVersion(*driver, *driver)));
  }
  ParseGlslNumber(input);
  ProfileNamedIn(input);
  const std::string name = RendererName(input);
  Require(!name.empty() && Identifier(name) == name);
}

}  // namespace glgate
