// One draw that writes a different mark to every draw buffer.

#include <fmt/core.h>

#include <algorithm>

#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

std::string_view DrawBuffersExtension(const LiveContext& context) {
  if (context.AtLeast({1, 0}, {3, 0})) return "";
  return context.Has("GL_EXT_draw_buffers") ? "GL_EXT_draw_buffers" : "GL_NV_draw_buffers";
}

int ColorAttachments(const LiveContext& context) {
  if (!HasFramebufferObjects(context)) throw Unsupported("the context has no framebuffer objects");
  if (!context.Has(LimitNamed("GL_MAX_COLOR_ATTACHMENTS"))) return 1;
  return std::max(1, GetInteger(context.gl, GL_MAX_COLOR_ATTACHMENTS));
}

void UseDrawBuffers(const Trial& trial) {
  const Gl& gl = trial.gl;
  const Program program(
      trial.context,
      {.fragment =
           "void main() {\n" + ForEachSlot(0, trial.size, "  frag_data[{0}] = {1};") + "}\n",
       .options = {.extension = DrawBuffersExtension(trial.context), .color_outputs = trial.size}});
  const int attached = std::min(trial.size, ColorAttachments(trial.context));
  const FullScreenQuad quad(trial.context);
  const RenderTarget reader(trial.context, 1, 1);

  const GlObject framebuffer = NewFramebuffer(gl);
  std::vector<GlObject> textures;
  std::vector<GLenum> buffers(trial.size, GL_NONE);
  for (int i = 0; i < attached; ++i) {
    const Rgba blank{};
    textures.push_back(NewRgbaTexture(trial.context, 1, 1, &blank));
    buffers[i] = GL_COLOR_ATTACHMENT0 + i;
    gl.FramebufferTexture2D(GL_FRAMEBUFFER, buffers[i], GL_TEXTURE_2D, textures[i].id, 0);
  }
  gl.DrawBuffers(trial.size, buffers.data());
  CheckFramebuffer(gl);
  quad.Draw();

  // ES 2.0 can read only the first attachment.
  gl.BindFramebuffer(GL_FRAMEBUFFER, reader.framebuffer());
  for (int i = 0; i < attached; ++i) {
    gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, textures[i].id, 0);
    const Rgba color = reader.Read().front();
    if (!Resembles(color, Mark(i))) ThrowWrongColor(fmt::format("buffer {}", i), color, Mark(i));
  }
  if (attached < trial.size) throw OutOfReach(attached, "GL_MAX_COLOR_ATTACHMENTS is less");
}

void ExceedDrawBuffers(const Trial& trial) {
  RequireFewSlots(trial.size - 1);
  const GlObject framebuffer = NewFramebuffer(trial.gl);
  const std::vector<GLenum> buffers(trial.size, GL_NONE);
  trial.gl.DrawBuffers(trial.size, buffers.data());
  ExpectRefusal(trial.gl, "glDrawBuffers", {GL_INVALID_VALUE});
}

constexpr LimitProof kDrawBuffers{"GL_MAX_DRAW_BUFFERS", UseDrawBuffers, ExceedDrawBuffers};

}  // namespace

std::vector<Case> DrawBufferProofs() { return {ProofOf<kDrawBuffers>()}; }

}  // namespace glgate
