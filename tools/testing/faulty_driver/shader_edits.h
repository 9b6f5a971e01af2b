// The `loses` faults that work by editing a shader's source.
#pragma once

namespace glgate::faulty {

// Vertex shaders write zero to their vec4 varyings past the first `working` components.
void LoseVaryings(int working);

// Invocations of a work group past the first `working` do nothing.
void LoseInvocations(int working);

}  // namespace glgate::faulty
