// A shader fills an image with two values of its own, and with two that it loads from another.

#include "base/fmt.h"
#include "base/text.h"
#include "cases/proofs/formats/packing.h"
#include "cases/proofs/formats/texel_reader.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/full_screen.h"
#include "cases/toolkit/program.h"

namespace glgate {
namespace {

// Only ES needs the units in the shader, and only GLSL 4.20 would allow them on desktop.
std::string StoringShader(const FormatAttempt& attempt, std::string_view end_of_main) {
  const bool es = attempt.context.IsGles();
  return fmt::format(
      "layout({0}{1}) readonly uniform {3}{4}image2D source;\n"
      "layout({0}{2}) writeonly uniform {3}{4}image2D target;\n"
      "uniform {4}vec4 first, second;\n"
      "{6}"
      "  imageStore(target, ivec2(0, 0), first);\n"
      "  imageStore(target, ivec2(1, 0), second);\n"
      "  imageStore(target, ivec2(2, 0), imageLoad(source, ivec2(2, 0)));\n"
      "  imageStore(target, ivec2(3, 0), imageLoad(source, ivec2(3, 0)));\n"
      "{5}}}\n",
      Lower(attempt.format.name.substr(std::string_view("GL_").size())), es ? ", binding = 0" : "",
      es ? ", binding = 1" : "", es ? "highp " : "", attempt.GlslPrefix(), end_of_main,
      es ? "void main() {\n" : kStartOfMain);
}

// ES promises images only to compute shaders, and OpenGL 4.2 only to fragment shaders.
Program StoringProgram(const FormatAttempt& attempt) {
  const LiveContext& context = attempt.context;
  if (context.IsGles()) {
    return Program::Compute(context, "layout(local_size_x = 1) in;\n" + StoringShader(attempt, ""),
                            context.Has("GL_NV_image_formats") ? "GL_NV_image_formats" : "");
  }
  if (DialectOf(context).number < 130) throw Unsupported("images need GLSL 1.30");
  Program program(context, {.fragment = StoringShader(attempt, "  frag_color = vec4(0.0);\n"),
                            .options = {.extension = DialectOf(context).number < 420
                                                         ? "GL_ARB_shader_image_load_store"
                                                         : ""}});
  attempt.gl.Uniform1i(program.Uniform("target"), 1);
  return program;
}

GlObject NewImage(const FormatAttempt& attempt, const std::vector<Texel>& texels) {
  const TextureImage image{
      4, 1, PackTexels(attempt.layout, TexelTypeOf(attempt.context, attempt.format), texels)};
  return NewFormatTexture(attempt.context, attempt.format, image,
                          attempt.context.IsGles() ? Storage::kImmutable : Storage::kMutable);
}

void Store(const FormatAttempt& attempt, GLuint source, GLuint target,
           const std::vector<Texel>& texels) {
  const Gl& gl = attempt.gl;
  const Program program = StoringProgram(attempt);
  SetTexelUniform(attempt, program.Uniform("first"), texels[0]);
  SetTexelUniform(attempt, program.Uniform("second"), texels[1]);
  // Deleting the textures unbinds them again.
  gl.BindImageTexture(0, source, 0, GL_FALSE, 0, GL_READ_ONLY, attempt.format.gl_enum);
  gl.BindImageTexture(1, target, 0, GL_FALSE, 0, GL_WRITE_ONLY, attempt.format.gl_enum);
  CheckError(gl, "glBindImageTexture");
  if (attempt.context.IsGles()) {
    gl.DispatchCompute(1, 1, 1);
  } else {
    const RenderTarget one_pixel(attempt.context, 1, 1);
    FullScreenQuad(attempt.context).Draw();
  }
  gl.MemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT);
  CheckError(gl, "running the shader");
}

}  // namespace

void ProveImageStore(const FormatAttempt& attempt) {
  const std::vector<Texel> texels = attempt.Texels();
  const GlObject source = NewImage(attempt, texels);
  const GlObject target =
      NewImage(attempt, TellingTexels(attempt.layout, attempt.precision, attempt.shift + 1));
  Store(attempt, source.id, target.id, texels);
  std::vector<Expected> expected;
  expected.reserve(texels.size());
  for (const Texel& texel : texels) expected.push_back(attempt.Sampled(texel, 1));
  ExpectLookups(attempt, LookupsOfRow(expected));
}

}  // namespace glgate
