// Losses of capacity that only a change to a shader's text can bring about.
#pragma once

namespace glgate::faulty {

// Vertex shaders write zero to their vec4 varyings past the first `most` components.
void LoseVaryings(int most);

// Invocations of a work group past the first `most` do nothing.
void LoseInvocations(int most);

}  // namespace glgate::faulty
