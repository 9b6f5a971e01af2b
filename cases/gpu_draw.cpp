#include "cases/gpu_draw.h"

#include "cases/toolkit/errors.h"
#include "cases/toolkit/full_screen.h"
#include "cases/toolkit/program.h"
#include "cases/toolkit/render_target.h"

namespace glgate {

std::optional<bool> DrawsOnGpu(const LiveContext& live, Context& context) {
  if (!context.ProcessesVerticesOnGpu()) return std::nullopt;
  const auto ask = [&context] {
    return context.ProcessesVerticesOnGpu() == true && context.ProcessesFragmentsOnGpu() == true;
  };
  try {
    const RenderTarget target(live, 4, 4);
    const Program program(live, {.fragment = "void main() { frag_color = vec4(1.0); }\n"});
    const FullScreenQuad quad(live);
    quad.Draw();
    return ask();  // the answer depends on the bound state, so ask before it is released
  } catch (const Unsupported&) {
    return ask();
  } catch (const std::runtime_error& error) {
    throw Unavailable(std::string("cannot draw: ") + error.what());
  }
}

}  // namespace glgate
