#include "cases/proofs/proofs.h"

namespace glgate {

std::vector<Case> ProofCases() {
  std::vector<Case> proofs;
  for (const auto group :
       {DrawingProofs, TextureSizeProofs, CubeMapProofs, RenderSizeProofs, DepthStencilProofs,
        DrawBufferProofs, SampleProofs, ShaderInputProofs, UniformProofs, TextureUnitProofs,
        ComputeProofs, ShaderConstantProofs, GlslVersionProofs, FormatProofs}) {
    for (const Case& proof : group()) proofs.push_back(proof);
  }
  return proofs;
}

}  // namespace glgate
