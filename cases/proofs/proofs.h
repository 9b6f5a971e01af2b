// To add a proof, write it in the file for its subject and add a row to the table at the end of
// that file. To add such a file, declare its list here and add it to ProofCases in proofs.cpp.
#pragma once

#include <vector>

#include "probe/case.h"

namespace glgate {

std::vector<Case> ComputeProofs();
std::vector<Case> CubeMapProofs();
std::vector<Case> DepthStencilProofs();
std::vector<Case> DrawBufferProofs();
std::vector<Case> DrawingProofs();
std::vector<Case> FormatProofs();
std::vector<Case> GlslVersionProofs();
std::vector<Case> RenderSizeProofs();
std::vector<Case> SampleProofs();
std::vector<Case> ShaderConstantProofs();
std::vector<Case> ShaderInputProofs();
std::vector<Case> TextureSizeProofs();
std::vector<Case> TextureUnitProofs();
std::vector<Case> UniformProofs();

// All of the above, in the order in which their tests are listed.
std::vector<Case> ProofCases();

}  // namespace glgate
