// Faults that work for any format of the catalogue. FORMAT is a name, and may have wildcards.

#include <algorithm>
#include <memory>
#include <set>
#include <stdexcept>

#include "base/text.h"
#include "faulty_driver/faults.h"
#include "faulty_driver/intercept.h"
#include "model/format.h"

namespace glgate::faulty {
namespace {

class ChosenFormats {
 public:
  explicit ChosenFormats(const std::string& pattern) : is_pattern_(Contains(pattern, "*")) {
    for (const Format& format : AllFormats()) {
      if (MatchesGlob(pattern, format.name)) formats_.push_back(&format);
    }
    if (formats_.empty()) throw std::invalid_argument("no such format: " + pattern);
  }

  // Only an unsized format needs its type.
  bool Has(GLenum internal_format, GLenum type = 0) const {
    return std::any_of(formats_.begin(), formats_.end(), [=](const Format* it) {
      return it->gl_enum == internal_format &&
             (LayoutOf(*it).is_sized || type == 0 || LayoutOf(*it).type == type);
    });
  }

  // Every proof draws its results to RGBA8, so a pattern spares that as a target.
  bool HasTarget(GLenum internal_format, GLenum type = 0) const {
    const bool is_rgba8 =
        type == GL_UNSIGNED_BYTE && (internal_format == GL_RGBA8 || internal_format == GL_RGBA);
    return Has(internal_format, type) && !(is_pattern_ && is_rgba8);
  }

 private:
  bool is_pattern_;
  std::vector<const Format*> formats_;
};

GLuint BoundTo(GLenum binding) {
  GLint name = 0;
  Real().GetIntegerv(binding, &name);
  return name;
}

// Returns a test of whether the framebuffer at a binding has one of the formats attached.
std::function<bool(GLenum binding)> WatchFramebuffers(const ChosenFormats& formats) {
  struct Names {
    std::set<GLuint> textures, renderbuffers, framebuffers;
  };
  const auto names = std::make_shared<Names>();
  const auto mark = [](std::set<GLuint>& set, GLenum binding, bool is_chosen) {
    set.erase(BoundTo(binding));
    if (is_chosen) set.insert(BoundTo(binding));
  };
  Intercept<&Gl::TexImage2D>([=](auto real, GLenum target, GLint level, GLint internal, int width,
                                 int height, int border, GLenum format, GLenum type,
                                 const void* data) {
    mark(names->textures, GL_TEXTURE_BINDING_2D, formats.HasTarget(internal, type));
    real(target, level, internal, width, height, border, format, type, data);
  });
  Intercept<&Gl::CompressedTexImage2D>(
      [=](auto real, GLenum target, GLint level, GLenum internal, auto... rest) {
        mark(names->textures, GL_TEXTURE_BINDING_2D, formats.Has(internal));
        real(target, level, internal, rest...);
      });
  Intercept<&Gl::RenderbufferStorage>([=](auto real, GLenum target, GLenum internal, auto... size) {
    mark(names->renderbuffers, GL_RENDERBUFFER_BINDING, formats.Has(internal));
    real(target, internal, size...);
  });
  Intercept<&Gl::RenderbufferStorageMultisample>(
      [=](auto real, GLenum target, int samples, GLenum internal, auto... size) {
        mark(names->renderbuffers, GL_RENDERBUFFER_BINDING, formats.Has(internal));
        real(target, samples, internal, size...);
      });
  // The format is the last thing that glgate attaches.
  Intercept<&Gl::FramebufferTexture2D>(
      [=](auto real, GLenum target, GLenum point, GLenum kind, GLuint texture, GLint level) {
        mark(names->framebuffers, GL_FRAMEBUFFER_BINDING, names->textures.contains(texture));
        real(target, point, kind, texture, level);
      });
  Intercept<&Gl::FramebufferRenderbuffer>([=](auto real, GLenum target, GLenum point, GLenum kind,
                                              GLuint renderbuffer) {
    mark(names->framebuffers, GL_FRAMEBUFFER_BINDING, names->renderbuffers.contains(renderbuffer));
    real(target, point, kind, renderbuffer);
  });
  return [names](GLenum binding) { return names->framebuffers.contains(BoundTo(binding)); };
}

// Enough for any image that a proof of a format uploads.
const void* Zeros() {
  static const std::vector<char> kZeros(1 << 16);
  return kZeros.data();
}

void LoseUploads(const ChosenFormats& formats) {
  Intercept<&Gl::TexImage2D>([=](auto real, GLenum target, GLint level, GLint internal, int width,
                                 int height, int border, GLenum format, GLenum type,
                                 const void* data) {
    real(target, level, internal, width, height, border, format, type,
         data != nullptr && width == 4 && formats.Has(internal, type) ? Zeros() : data);
  });
  Intercept<&Gl::CompressedTexImage2D>([=](auto real, GLenum target, GLint level, GLenum internal,
                                           int width, int height, int border, int size,
                                           const void* data) {
    real(target, level, internal, width, height, border, size,
         formats.Has(internal) ? Zeros() : data);
  });
}

void LoseImmutableUploads(const ChosenFormats& formats) {
  const auto is_chosen = std::make_shared<bool>();
  Intercept<&Gl::TexStorage2D>(
      [=](auto real, GLenum target, int levels, GLenum internal, auto... size) {
        *is_chosen = formats.Has(internal);
        real(target, levels, internal, size...);
      });
  Intercept<&Gl::TexSubImage2D, &Gl::CompressedTexSubImage2D>([=](auto real, auto... arguments) {
    if (!std::exchange(*is_chosen, false)) real(arguments...);
  });
}

void LoseLayers(const ChosenFormats& formats) {
  Intercept<&Gl::TexImage3D>([=](auto real, GLenum target, GLint level, GLint internal, int width,
                                 int height, int depth, int border, GLenum format, GLenum type,
                                 const void* data) {
    real(target, level, internal, width, height, depth, border, format, type,
         width == 4 && depth == 2 && formats.Has(internal) ? Zeros() : data);
  });
  Intercept<&Gl::CompressedTexImage3D>([=](auto real, GLenum target, GLint level, GLenum internal,
                                           int width, int height, int depth, int border, int size,
                                           const void* data) {
    real(target, level, internal, width, height, depth, border, size,
         formats.Has(internal) ? Zeros() : data);
  });
}

// Calls `specified` with whether each new 2D texture is of one of the formats. It returns whether
// the driver is to get the call.
void WatchTextures(const ChosenFormats& formats,
                   const std::function<bool(bool is_chosen)>& specified) {
  Intercept<&Gl::TexImage2D>([=](auto real, GLenum target, GLint level, GLint internal, int width,
                                 int height, int border, GLenum format, GLenum type,
                                 const void* data) {
    if (specified(formats.Has(internal, type)))
      real(target, level, internal, width, height, border, format, type, data);
  });
  Intercept<&Gl::CompressedTexImage2D>(
      [=](auto real, GLenum target, GLint level, GLenum internal, auto... rest) {
        if (specified(formats.Has(internal))) real(target, level, internal, rest...);
      });
}

void IgnoreFilter(const ChosenFormats& formats) {
  const auto is_last_chosen = std::make_shared<bool>();
  WatchTextures(formats, [=](bool is_chosen) {
    *is_last_chosen = is_chosen;
    return true;
  });
  Intercept<&Gl::TexImage3D, &Gl::CompressedTexImage3D>(
      [=](auto real, GLenum target, GLint level, auto internal, auto... rest) {
        *is_last_chosen = formats.Has(internal);
        real(target, level, internal, rest...);
      });
  Intercept<&Gl::TexParameteri>([=](auto real, GLenum target, GLenum name, GLint value) {
    real(target, name, *is_last_chosen && value == GL_LINEAR ? GL_NEAREST : value);
  });
}

void RefuseTextures(const ChosenFormats& formats) {
  WatchTextures(formats, [](bool is_chosen) {
    if (is_chosen) RaiseInvalidEnum();
    return !is_chosen;
  });
}

void DropDrawsTo(const ChosenFormats& formats) {
  Intercept<&Gl::DrawArrays>(
      [has_format = WatchFramebuffers(formats)](auto real, auto... arguments) {
        if (!has_format(GL_FRAMEBUFFER_BINDING)) real(arguments...);
      });
}

void IgnoreBlending(const ChosenFormats& formats) {
  const auto has_format = WatchFramebuffers(formats);
  Intercept<&Gl::Enable>([=](auto real, GLenum capability) {
    if (capability != GL_BLEND || !has_format(GL_FRAMEBUFFER_BINDING)) real(capability);
  });
}

void DropStores(const ChosenFormats& formats) {
  Intercept<&Gl::BindImageTexture>([=](auto real, GLuint unit, GLuint texture, int level,
                                       GLboolean layered, int layer, GLenum access, GLenum format) {
    real(unit, access == GL_WRITE_ONLY && formats.Has(format) ? 0 : texture, level, layered, layer,
         access, format);
  });
}

void DropResolves(const ChosenFormats& formats) {
  Intercept<&Gl::BlitFramebuffer>(
      [has_format = WatchFramebuffers(formats)](auto real, auto... arguments) {
        if (!has_format(GL_READ_FRAMEBUFFER_BINDING)) real(arguments...);
      });
}

void DropReads(const ChosenFormats& formats) {
  Intercept<&Gl::ReadPixels>(
      [has_format = WatchFramebuffers(formats)](auto real, auto... arguments) {
        has_format(GL_FRAMEBUFFER_BINDING) ? RaiseInvalidEnum() : real(arguments...);
      });
}

// A format that renders becomes incomplete, and one that does not becomes complete.
void FlipStatus(const ChosenFormats& formats) {
  Intercept<&Gl::CheckFramebufferStatus>([has_format = WatchFramebuffers(formats)](
                                             auto real, GLenum target) -> GLenum {
    const GLenum status = real(target);
    if (!has_format(GL_FRAMEBUFFER_BINDING)) return status;
    return status == GL_FRAMEBUFFER_COMPLETE ? GL_FRAMEBUFFER_UNSUPPORTED : GL_FRAMEBUFFER_COMPLETE;
  });
}

void BreakFormat(Arguments& arguments) {
  const ChosenFormats formats(arguments.TakeWord());
  const std::map<std::string, void (*)(const ChosenFormats&)> parts = {
      {"sample", LoseUploads}, {"immutable", LoseImmutableUploads},
      {"array", LoseLayers},   {"filter", IgnoreFilter},
      {"render", DropDrawsTo}, {"blend", IgnoreBlending},
      {"store", DropStores},   {"samples", DropResolves},
      {"read", DropReads},     {"texture", RefuseTextures},
      {"status", FlipStatus}};
  const auto part = parts.find(arguments.TakeWord());
  if (part == parts.end()) throw std::invalid_argument("no such part");
  part->second(formats);
}

// Textures of one format are secretly of another.
void SwapFormat(Arguments& arguments) {
  const ChosenFormats formats(arguments.TakeWord());
  const Format* other = FindFormat(arguments.TakeWord());
  if (other == nullptr) throw std::invalid_argument("no such format");
  Intercept<&Gl::TexImage2D, &Gl::CompressedTexImage2D>(
      [=](auto real, GLenum target, GLint level, auto internal, auto... rest) {
        real(target, level, formats.Has(internal) ? other->gl_enum : internal, rest...);
      });
}

void OverrideFormatQuery(Arguments& arguments) {
  const ChosenFormats formats(arguments.TakeWord());
  const GLenum query = arguments.TakeEnum();
  std::vector<GLint> values;
  while (!arguments.Empty()) values.push_back(static_cast<GLint>(arguments.TakeNumber().AsInt64()));
  Intercept<&Gl::GetInternalformativ>(
      [=](auto real, GLenum target, GLenum internal, GLenum name, GLsizei size, GLint* out) {
        if (name != query || !formats.Has(internal)) return real(target, internal, name, size, out);
        if (values.empty()) RaiseInvalidEnum();
        std::copy_n(values.begin(), std::min<std::size_t>(size, values.size()), out);
      });
}

}  // namespace

std::vector<FaultKind> FormatFaults() {
  return {{"breaks_format:FORMAT:sample|immutable|array|filter|render|blend|store|samples|read|"
           "texture|status",
           BreakFormat},
          {"swaps_format:FORMAT:OTHER", SwapFormat},
          {"format_query:FORMAT:ENUM[:VALUE...]", OverrideFormatQuery}};
}

}  // namespace glgate::faulty
