#include "cases/toolkit/format_objects.h"

#include "cases/toolkit/errors.h"
#include "cases/toolkit/render_target.h"

namespace glgate {
namespace {

void SpecifyMutable(const LiveContext& context, const Format& format, const TextureImage& image) {
  const Gl& gl = context.gl;
  const FormatLayout& layout = LayoutOf(format);
  if (layout.IsCompressed()) {
    gl.CompressedTexImage2D(GL_TEXTURE_2D, 0, format.gl_enum, image.width, image.height, 0,
                            static_cast<GLsizei>(image.bytes.size()), image.bytes.data());
    return CheckError(gl, "glCompressedTexImage2D");
  }
  gl.TexImage2D(GL_TEXTURE_2D, 0, static_cast<GLint>(format.gl_enum), image.width, image.height, 0,
                layout.format, TexelTypeOf(context, format),
                image.bytes.empty() ? nullptr : image.bytes.data());
  CheckError(gl, "glTexImage2D");
}

void SpecifyImmutable(const LiveContext& context, const Format& format, const TextureImage& image) {
  const Gl& gl = context.gl;
  const FormatLayout& layout = LayoutOf(format);
  gl.TexStorage2D(GL_TEXTURE_2D, 1, format.gl_enum, image.width, image.height);
  CheckError(gl, "glTexStorage2D");
  if (layout.IsCompressed()) {
    gl.CompressedTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.width, image.height, format.gl_enum,
                               static_cast<GLsizei>(image.bytes.size()), image.bytes.data());
    return CheckError(gl, "glCompressedTexSubImage2D");
  }
  gl.TexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, image.width, image.height, layout.format,
                   TexelTypeOf(context, format), image.bytes.data());
  CheckError(gl, "glTexSubImage2D");
}

void SpecifyArray(const LiveContext& context, const Format& format, const TextureImage& image) {
  const Gl& gl = context.gl;
  const FormatLayout& layout = LayoutOf(format);
  std::vector<std::uint8_t> layers(image.bytes.size());
  layers.insert(layers.end(), image.bytes.begin(), image.bytes.end());
  if (layout.IsCompressed()) {
    gl.CompressedTexImage3D(GL_TEXTURE_2D_ARRAY, 0, format.gl_enum, image.width, image.height, 2, 0,
                            static_cast<GLsizei>(layers.size()), layers.data());
    return CheckError(gl, "glCompressedTexImage3D");
  }
  gl.TexImage3D(GL_TEXTURE_2D_ARRAY, 0, static_cast<GLint>(format.gl_enum), image.width,
                image.height, 2, 0, layout.format, TexelTypeOf(context, format), layers.data());
  CheckError(gl, "glTexImage3D");
}

// OpenGL ES 2.0 has no GL_DEPTH_STENCIL_ATTACHMENT.
std::vector<GLenum> AttachmentPointsOf(const FormatLayout& layout) {
  if (layout.IsColor()) return {GL_COLOR_ATTACHMENT0};
  std::vector<GLenum> points;
  if (layout.Has('d')) points.push_back(GL_DEPTH_ATTACHMENT);
  if (layout.Has('s')) points.push_back(GL_STENCIL_ATTACHMENT);
  return points;
}

}  // namespace

GLenum TexelTypeOf(const LiveContext& context, const Format& format) {
  const FormatLayout& layout = LayoutOf(format);
  if (context.AtLeast({3, 0}, {2, 0})) return layout.type;
  if (layout.type == GL_HALF_FLOAT) return GL_FLOAT;
  // OpenGL 1.1 has no packed types. It has no shaders either, so no texels are ever uploaded to it.
  return context.version < Version{1, 2} ? GL_UNSIGNED_BYTE : layout.type;
}

TextureImage BlankImage(const Format& format) {
  const FormatLayout& layout = LayoutOf(format);
  if (!layout.IsCompressed()) return {FormatFramebuffer::kWidth, 1};
  return {layout.block.width, layout.block.height, std::vector<std::uint8_t>(layout.block.bytes)};
}

bool HasStorage(const LiveContext& context, const Format& format, Storage storage) {
  if (storage == Storage::kMutable) return true;
  const FormatLayout& layout = LayoutOf(format);
  // ETC1 forbids both. The extensions that bring only a part of S3TC to ES mention neither.
  const bool is_s3tc =
      layout.codec == Codec::kDxt1 || layout.codec == Codec::kDxt3 || layout.codec == Codec::kDxt5;
  if (!layout.is_sized || layout.codec == Codec::kEtc1 ||
      (is_s3tc && !context.Has("GL_EXT_texture_compression_s3tc")))
    return false;
  if (storage == Storage::kArray) return context.AtLeast({3, 0}, {3, 0});
  return context.AtLeast({4, 2}, {3, 0}) || context.Has("GL_ARB_texture_storage");
}

GlObject NewFormatTexture(const LiveContext& context, const Format& format,
                          const TextureImage& image, Storage storage) {
  GlObject texture =
      NewTexture(context.gl, storage == Storage::kArray ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D);
  // OpenGL 1.1 refuses the wrap mode.
  if (!context.AtLeast({1, 2}, {2, 0})) TakeError(context.gl);
  if (storage == Storage::kMutable) SpecifyMutable(context, format, image);
  if (storage == Storage::kImmutable) SpecifyImmutable(context, format, image);
  if (storage == Storage::kArray) SpecifyArray(context, format, image);
  return texture;
}

FormatFramebuffer::FormatFramebuffer(const LiveContext& context, const Format& format,
                                     Attachment attachment, int samples)
    : gl_(&context.gl), framebuffer_(NewFramebuffer(context.gl)) {
  const Gl& gl = context.gl;
  const FormatLayout& layout = LayoutOf(format);
  if (!layout.IsColor() && samples == 0) {
    color_beside_ = NewRgbaTexture(context, kWidth, 1, nullptr);
    gl.FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, color_beside_.id,
                            0);
  } else if (!layout.IsColor() && !context.IsGles()) {
    gl.DrawBuffer(GL_NONE);
    gl.ReadBuffer(GL_NONE);
  }
  if (attachment == Attachment::kTexture) {
    texture_ = NewFormatTexture(context, format, BlankImage(format));
  } else {
    renderbuffer_ = NewRenderbuffer(gl);
    if (samples == 0) gl.RenderbufferStorage(GL_RENDERBUFFER, format.gl_enum, kWidth, 1);
    if (samples > 0)
      gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format.gl_enum, kWidth, 1);
    CheckError(gl, samples == 0 ? "glRenderbufferStorage" : "glRenderbufferStorageMultisample");
  }
  // A texture that is both attached and bound could count as a feedback loop.
  gl.BindTexture(GL_TEXTURE_2D, 0);
  for (const GLenum point : AttachmentPointsOf(layout)) {
    if (attachment == Attachment::kTexture) {
      gl.FramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, texture_.id, 0);
    } else {
      gl.FramebufferRenderbuffer(GL_FRAMEBUFFER, point, GL_RENDERBUFFER, renderbuffer_.id);
    }
  }
  CheckError(gl, "attaching it");
}

bool FormatFramebuffer::IsComplete() const {
  return gl_->CheckFramebufferStatus(GL_FRAMEBUFFER) == GL_FRAMEBUFFER_COMPLETE;
}

int FormatFramebuffer::Samples() const { return GetInteger(*gl_, GL_SAMPLES); }

}  // namespace glgate
