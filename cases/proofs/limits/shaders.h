// Pieces of shader that several proofs use.
#pragma once

#include <string>

#include "cases/proofs/limits/marks.h"
#include "cases/proofs/proof.h"
#include "cases/toolkit/program.h"

namespace glgate {

// A whole fragment shader, for a vertex shader that writes `color`.
inline constexpr char kShowColor[] = "VARYING vec4 color;\nvoid main() { frag_color = color; }\n";

// Raises an ES shader's floats and 2D samplers to highp where the GPU has it.
inline constexpr char kBestPrecision[] = R"(
#if defined(GL_ES) && defined(GL_FRAGMENT_PRECISION_HIGH)
precision highp float;
precision highp sampler2D;
#endif
)";

// Fills what is drawn with one colour.
class SolidProgram {
 public:
  explicit SolidProgram(const LiveContext& context);
  void SetColor(const Rgba& color) const;

 private:
  const Gl* gl_;
  Program program_;
};

// Throws OutOfReach for more slots than a proof can sensibly spell out one by one.
void RequireFewSlots(int slots);

// `line` once for each slot from `first` to before `end`, with {0} as its number and {1} as its
// mark. Calls RequireFewSlots.
std::string ForEachSlot(int first, int end, std::string_view line);

// A GLSL function `vec4 tally()`, which compares `slot`, as for ForEachSlot, with each mark.
// The comparison is not linear, so a linker cannot move it to another stage to save slots.
std::string TallyFunction(int first, int end, std::string_view slot);

// A program whose colour is tally(), as one stage works it out. `tally` declares and defines it.
ProgramSource TallyIn(GLenum stage, const std::string& tally);

// Draws a quad's four vertices, and throws DriverFailure unless the colour is that of a tally in
// which every slot held its mark.
void ExpectCleanTally(const Gl& gl, const RenderTarget& target, std::string_view noun);

}  // namespace glgate
