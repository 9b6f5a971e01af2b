// Textures and framebuffers of any format of the catalogue.
#pragma once

#include <cstdint>
#include <vector>

#include "cases/toolkit/objects.h"
#include "model/format.h"
#include "probe/live_context.h"

namespace glgate {

// The type in which this context takes the format's texels. It is the catalogue's, unless the
// context is too old for that.
GLenum TexelTypeOf(const LiveContext& context, const Format& format);

// One level of a texture. No bytes leave its contents undefined.
struct TextureImage {
  int width = 4;
  int height = 1;
  std::vector<std::uint8_t> bytes;
};

// An image of the smallest size that glgate uses for the format. Only a compressed one has bytes.
TextureImage BlankImage(const Format& format);

enum class Storage { kMutable, kImmutable, kArray };

bool HasStorage(const LiveContext& context, const Format& format, Storage storage);

// The texture stays bound. An array has zeros in layer 0, and the image in layer 1. Throws
// DriverFailure or OutOfMemory.
GlObject NewFormatTexture(const LiveContext& context, const Format& format,
                          const TextureImage& image, Storage storage = Storage::kMutable);

enum class Attachment { kTexture, kRenderbuffer };

// A bound framebuffer object with the format attached, which may be incomplete. Without samples, a
// depth or stencil format gets a colour buffer beside it. Throws DriverFailure or OutOfMemory.
class FormatFramebuffer {
 public:
  static constexpr int kWidth = 4;  // and one pixel high, unless it is compressed

  FormatFramebuffer(const LiveContext& context, const Format& format, Attachment attachment,
                    int samples = 0);

  GLuint id() const { return framebuffer_.id; }
  GLuint texture() const { return texture_.id; }  // 0 for a renderbuffer
  // These two need it to be bound.
  bool IsComplete() const;
  int Samples() const;

 private:
  const Gl* gl_;
  GlObject texture_;
  GlObject renderbuffer_;
  GlObject color_beside_;
  GlObject framebuffer_;
};

// A format that can be sampled is rendered to as a texture, so that sampling can check the result.
inline Attachment AttachmentFor(const FormatSupport& support) {
  return support.abilities.Has(Ability::kSample) ? Attachment::kTexture : Attachment::kRenderbuffer;
}

}  // namespace glgate
