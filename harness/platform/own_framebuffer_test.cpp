#include "platform/own_framebuffer.h"

#include <gl_api/types.h>
#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <set>
#include <string_view>
#include <utility>

namespace glgate {
namespace {

// A driver of OpenGL ES 2.0 that can render only to the formats in `renderable`.
struct Es2Driver {
  std::set<GLenum> renderable;
  std::map<GLenum, GLuint> attached;
  std::map<GLuint, GLenum> formats;
  GLuint last_name = 0;
  GLenum error = GL_NO_ERROR;
} es2;

struct Es2Context : Context {
  explicit Es2Context(std::set<GLenum> renderable) { es2 = {std::move(renderable)}; }

  void MakeCurrent() override {}

  void* FindFunction(const char* function) override {
    const auto address = [](auto lambda) { return reinterpret_cast<void*>(+lambda); };
    const auto generate = address([](GLsizei, GLuint* name) { *name = ++es2.last_name; });
    const auto bind = address([](GLenum, GLuint) {});
    const auto set_box = address([](GLint, GLint, GLsizei, GLsizei) {});
    const std::map<std::string_view, void*> functions = {
        {"glBindFramebuffer", bind},
        {"glBindRenderbuffer", bind},
        {"glCheckFramebufferStatus", address(Status)},
        {"glDeleteRenderbuffers", address([](GLsizei, GLuint*) {})},
        {"glFramebufferRenderbuffer",
         address([](GLenum, GLenum to, GLenum, GLuint name) { es2.attached[to] = name; })},
        {"glGenFramebuffers", generate},
        {"glGenRenderbuffers", generate},
        {"glGetError", address([] { return std::exchange(es2.error, GL_NO_ERROR); })},
        {"glGetString", address([](GLenum) { return "OpenGL ES 2.0"; })},
        {"glRenderbufferStorage", address(Store)},
        {"glScissor", set_box},
        {"glViewport", set_box}};
    return functions.contains(function) ? functions.at(function) : nullptr;
  }

  static void Store(GLenum /*target*/, GLenum format, GLsizei /*width*/, GLsizei /*height*/) {
    if (es2.renderable.contains(format)) {
      es2.formats[es2.last_name] = format;
    } else {
      es2.error = GL_INVALID_ENUM;
    }
  }

  static GLenum Status(GLenum /*target*/) {
    const bool complete = std::ranges::all_of(
        es2.attached, [](const auto& it) { return !it.second || es2.formats.contains(it.second); });
    return complete ? GL_FRAMEBUFFER_COMPLETE : GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT;
  }
};

// The formats of the color, depth and stencil attachments.
std::vector<GLenum> AttachedFormats(std::set<GLenum> renderable, const Buffers& buffers) {
  Es2Context context(std::move(renderable));
  BindOwnFramebuffer(context, buffers);
  EXPECT_EQ(es2.error, GLenum{GL_NO_ERROR});
  return {es2.formats[es2.attached[GL_COLOR_ATTACHMENT0]],
          es2.formats[es2.attached[GL_DEPTH_ATTACHMENT]],
          es2.formats[es2.attached[GL_STENCIL_ATTACHMENT]]};
}

TEST(OwnFramebuffer, HasTheBuffersOfItsFormat) {
  using testing::ElementsAre;
  const std::set<GLenum> all = {GL_RGBA8, GL_RGBA4, GL_RGB565, GL_DEPTH_COMPONENT16,
                                GL_DEPTH24_STENCIL8};
  EXPECT_THAT(AttachedFormats(all, {16, 0, 16, 0}),
              ElementsAre(GL_RGB565, GL_DEPTH_COMPONENT16, 0));
  EXPECT_THAT(AttachedFormats(all, {32, 8, 0, 0}), ElementsAre(GL_RGBA8, 0, 0));
  EXPECT_THAT(AttachedFormats(all, {32, 8, 24, 8}),
              ElementsAre(GL_RGBA8, GL_DEPTH24_STENCIL8, GL_DEPTH24_STENCIL8));
  EXPECT_EQ(es2.attached[GL_DEPTH_ATTACHMENT], es2.attached[GL_STENCIL_ATTACHMENT]);
}

TEST(OwnFramebuffer, MakesDoWithWhatEs2Guarantees) {
  EXPECT_THAT(AttachedFormats({GL_RGBA4, GL_DEPTH_COMPONENT16, GL_STENCIL_INDEX8}, {32, 8, 24, 8}),
              testing::ElementsAre(GL_RGBA4, GL_DEPTH_COMPONENT16, GL_STENCIL_INDEX8));
}

TEST(OwnFramebuffer, SaysWhatItCannotCreate) {
  const auto says = [](const char* text) {
    return testing::ThrowsMessage<Unavailable>(testing::HasSubstr(text));
  };
  EXPECT_THAT([] { AttachedFormats({GL_RGBA8}, {32, 8, 16, 0}); }, says("alpha 8, depth 16"));
  EXPECT_THAT([] { AttachedFormats({GL_RGBA8}, {32, 8, 0, 0, 4}); }, says("cannot multisample"));
}

}  // namespace
}  // namespace glgate
