// Pieces of shader that several proofs use.
#pragma once

#include <string>
#include <string_view>

#include "cases/proofs/limit_proof.h"
#include "cases/proofs/marks.h"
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

// Throws OutOfReach if there are too many slots to give each a line of GLSL or an object.
void RequireSlotsWithinReach(int slots);

// Repeats `line` for each slot from `first` to before `end`, with {0} replaced by the slot's number
// and {1} by its mark. Calls RequireSlotsWithinReach.
std::string ForEachSlot(const Marks& marks, int first, int end, std::string_view line);

// Defines `vec4 check()` in GLSL. It reads each slot with the expression `slot`, written as for
// ForEachSlot, and returns a uniform colour minus the max difference between a slot and its mark.
// That is not linear, so a linker cannot move it to another stage to save slots. Pass marks that
// are SharedByContexts.
std::string CheckFunction(const Marks& marks, int first, int end, std::string_view slot);

// A program that calls check() in this stage, and draws with the result. `glsl` defines check() and
// declares what it reads.
ProgramSource CheckingProgram(GLenum stage, const std::string& glsl);

// Draws the bound FullScreenQuad with a CheckingProgram, and throws DriverFailure unless every slot
// held its mark. `noun` names a slot.
void ExpectSlotsHoldMarks(const Attempt& attempt, const Program& program,
                          const RenderTarget& target, std::string_view noun);

}  // namespace glgate
