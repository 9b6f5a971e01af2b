// One draw that writes a different mark to every draw buffer.

#include <algorithm>

#include "base/fmt.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

std::string_view DrawBuffersExtension(const LiveContext& context) {
  if (context.AtLeast({1, 0}, {3, 0})) return "";
  return context.Has("GL_EXT_draw_buffers") ? "GL_EXT_draw_buffers" : "GL_NV_draw_buffers";
}

int ColorAttachments(const LiveContext& context) {
  if (!context.Has(LimitNamed("GL_MAX_COLOR_ATTACHMENTS"))) return 1;
  return std::max(1, GetInteger(context.gl, GL_MAX_COLOR_ATTACHMENTS));
}

void UseDrawBuffers(const Attempt& attempt) {
  const Gl& gl = attempt.gl;
  const Program program(
      attempt.context,
      {.fragment = "void main() {\n" +
                   ForEachSlot(attempt.marks, 0, attempt.size, "  frag_data[{0}] = {1};") + "}\n",
       .options = {.extension = DrawBuffersExtension(attempt.context),
                   .color_outputs = attempt.size}});
  const int attached = std::min(attempt.size, ColorAttachments(attempt.context));
  const FullScreenQuad quad(attempt.context);
  const RenderTarget reader(attempt.context, 1, 1);

  const GlObject framebuffer = NewFramebuffer(gl);
  std::vector<GlObject> textures;
  std::vector<GLenum> buffers(attempt.size, GL_NONE);
  for (int i = 0; i < attached; ++i) {
    const Rgba blank{};
    textures.push_back(NewRgbaTexture(attempt.context, 1, 1, &blank));
    buffers[i] = GL_COLOR_ATTACHMENT0 + i;
    gl.FramebufferTexture2D(GL_FRAMEBUFFER, buffers[i], GL_TEXTURE_2D, textures[i].id, 0);
  }
  gl.DrawBuffers(attempt.size, buffers.data());
  CheckFramebuffer(gl);

  // ES 2.0 can read only the first attachment, so each texture is read through another framebuffer.
  const auto read_buffer = [&](int i) {
    gl.BindFramebuffer(GL_FRAMEBUFFER, reader.framebuffer());
    gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, textures[i].id, 0);
    return reader.Read();
  };
  for (int i = 0; i < attached; ++i) ExpectCleared(attempt.context, read_buffer(i));
  gl.BindFramebuffer(GL_FRAMEBUFFER, framebuffer.id);
  quad.Draw();
  for (int i = 0; i < attached; ++i) {
    const Rgba color = read_buffer(i).front();
    const Rgba mark = attempt.marks[i];
    if (IsWrongColor(attempt.context, color, mark))
      ThrowWrongColor(fmt::format("buffer {}", i), color, mark);
  }
  if (attached < attempt.size) throw OutOfReach(attached, "GL_MAX_COLOR_ATTACHMENTS is lower");
}

void ExceedDrawBuffers(const Attempt& attempt) {
  RequireSlotsWithinReach(attempt.size - 1);
  const GlObject framebuffer = NewFramebuffer(attempt.gl);
  const std::vector<GLenum> buffers(attempt.size, GL_NONE);
  ExpectRefusal(attempt.gl, "glDrawBuffers", {GL_INVALID_VALUE},
                [&] { attempt.gl.DrawBuffers(attempt.size, buffers.data()); });
}

}  // namespace

std::vector<Case> DrawBufferProofs() {
  return LimitProofCases({{.limit = "GL_MAX_DRAW_BUFFERS",
                           .use = UseDrawBuffers,
                           .exceed = ExceedDrawBuffers,
                           .needs = DrawingNeeds()}});
}

}  // namespace glgate
