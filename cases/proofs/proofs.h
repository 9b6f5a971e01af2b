// A new proof is a claim and a row in the file for its subject. A new subject is a file, a line
// here and a name in proofs.cpp.
#pragma once

#include <vector>

#include "probe/case.h"

namespace glgate {

std::vector<Case> ComputeProofs();
std::vector<Case> CubeMapProofs();
std::vector<Case> DepthStencilProofs();
std::vector<Case> DrawBufferProofs();
std::vector<Case> GlslVersionProofs();
std::vector<Case> RenderSizeProofs();
std::vector<Case> SampleProofs();
std::vector<Case> ShaderConstantProofs();
std::vector<Case> ShaderInputProofs();
std::vector<Case> TextureSizeProofs();
std::vector<Case> TextureUnitProofs();
std::vector<Case> UniformProofs();

std::vector<Case> ProofCases();

}  // namespace glgate
