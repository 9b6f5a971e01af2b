#include "cases/proofs/limits/constant_table.h"

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {
namespace {

// The version for a language that never has the constants.
constexpr int kNone = 999;

// From "Built-In Constants" in each version of the two languages.
struct ConstantGroup {
  int gl_since;
  int es_since;
  std::string_view names;  // without "gl_"
};

constexpr ConstantGroup kConstantGroups[] = {
    {110, 100,
     "MaxVertexAttribs MaxVertexTextureImageUnits MaxTextureImageUnits "
     "MaxCombinedTextureImageUnits"},
    // In ES 1.00, gl_MaxDrawBuffers depends on the extensions that a shader enables.
    {110, 300, "MaxDrawBuffers"},
    {110, kNone, "MaxVertexUniformComponents MaxFragmentUniformComponents"},
    {130, kNone, "MaxClipDistances MaxVaryingComponents"},
    {150, kNone, "MaxVertexOutputComponents MaxFragmentInputComponents"},
    {150, 320,
     "MaxGeometryInputComponents MaxGeometryOutputComponents MaxGeometryTextureImageUnits "
     "MaxGeometryOutputVertices MaxGeometryTotalOutputComponents MaxGeometryUniformComponents"},
    {400, 320,
     "MaxTessControlInputComponents MaxTessControlOutputComponents MaxTessControlTextureImageUnits "
     "MaxTessControlUniformComponents MaxTessControlTotalOutputComponents "
     "MaxTessEvaluationInputComponents MaxTessEvaluationOutputComponents "
     "MaxTessEvaluationTextureImageUnits MaxTessEvaluationUniformComponents MaxTessPatchComponents "
     "MaxPatchVertices MaxTessGenLevel"},
    {410, 100, "MaxVertexUniformVectors MaxFragmentUniformVectors"},
    {410, kNone, "MaxViewports MaxVaryingVectors"},
    {420, 300, "MinProgramTexelOffset MaxProgramTexelOffset"},
    {420, 310,
     "MaxImageUnits MaxVertexImageUniforms MaxFragmentImageUniforms MaxCombinedImageUniforms "
     "MaxVertexAtomicCounters MaxFragmentAtomicCounters MaxCombinedAtomicCounters "
     "MaxAtomicCounterBindings"},
    {420, 320,
     "MaxTessControlImageUniforms MaxTessEvaluationImageUniforms MaxGeometryImageUniforms "
     "MaxTessControlAtomicCounters MaxTessEvaluationAtomicCounters MaxGeometryAtomicCounters "
     "MaxTessControlAtomicCounterBuffers MaxTessEvaluationAtomicCounterBuffers "
     "MaxGeometryAtomicCounterBuffers"},
    {420, 310,
     "MaxVertexAtomicCounterBuffers MaxFragmentAtomicCounterBuffers "
     "MaxCombinedAtomicCounterBuffers MaxAtomicCounterBufferSize"},
    {420, kNone, "MaxImageSamples MaxCombinedImageUnitsAndFragmentOutputs"},
    {430, 310,
     "MaxComputeWorkGroupCount MaxComputeWorkGroupSize MaxComputeUniformComponents "
     "MaxComputeTextureImageUnits MaxComputeImageUniforms MaxComputeAtomicCounters "
     "MaxComputeAtomicCounterBuffers"},
    {440, 310, "MaxCombinedShaderOutputResources"},
    {440, kNone, "MaxTransformFeedbackBuffers MaxTransformFeedbackInterleavedComponents"},
    {450, 320, "MaxSamples"},
    {450, kNone, "MaxCullDistances MaxCombinedClipAndCullDistances"}};

constexpr std::string_view kCompatibilityConstants =
    "MaxLights MaxClipPlanes MaxTextureUnits MaxTextureCoords MaxVaryingFloats";

// "MaxVertexAttribs" gives GL_MAX_VERTEX_ATTRIBS. Only one constant breaks this pattern.
const Limit& LimitOfConstant(std::string_view constant) {
  if (constant == "MaxAtomicCounterBindings") constant = "MaxAtomicCounterBufferBindings";
  std::string name = "GL";
  for (const char letter : constant) {
    if (letter >= 'A' && letter <= 'Z') name += '_';
    name += letter;
  }
  return LimitNamed(Upper(name));
}

void AddConstants(std::string_view names, std::vector<ShaderConstant>& constants) {
  for (const std::string_view name : Split(names, " ")) {
    const Limit& limit = LimitOfConstant(name);
    for (std::size_t element = 0; element < limit.size; ++element) {
      const std::string index = limit.size > 1 ? fmt::format("[{}]", element) : "";
      constants.push_back({fmt::format("gl_{}{}", name, index), &limit, element});
    }
  }
}

}  // namespace

std::vector<ShaderConstant> ConstantsOf(const Dialect& dialect) {
  std::vector<ShaderConstant> constants;
  for (const ConstantGroup& group : kConstantGroups) {
    if (dialect.AtLeast(group.gl_since, group.es_since)) AddConstants(group.names, constants);
  }
  if (!dialect.es) {
    if (dialect.number < 140 || dialect.profile == "compatibility") {
      AddConstants(kCompatibilityConstants, constants);
    }
  } else if (dialect.number == 100) {
    AddConstants("MaxVaryingVectors", constants);
  } else {
    constants.push_back(
        {"gl_MaxVertexOutputVectors", &LimitNamed("GL_MAX_VERTEX_OUTPUT_COMPONENTS"), 0, 4});
    constants.push_back(
        {"gl_MaxFragmentInputVectors", &LimitNamed("GL_MAX_FRAGMENT_INPUT_COMPONENTS"), 0, 4});
  }
  return constants;
}

}  // namespace glgate
