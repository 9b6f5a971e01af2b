#include "benchmarks/families/scene.h"

#include "benchmarks/families/row.h"

namespace glgate {
namespace {

constexpr int kSceneSize = 4;
constexpr Rgba kSceneColor = {0, 255, 0, 255};
constexpr char kSceneShader[] =
    "uniform sampler2D picture;\nvoid main() { frag_color = TEXTURE_2D(picture, vec2(0.5)); }\n";

}  // namespace

Scene::Scene(const LiveContext& context)
    : gl_(&context.gl),
      target_(context, kSceneSize, kSceneSize),
      program_(context, {.fragment = kSceneShader}),
      quad_(context),
      sampler_(program_.Uniform("picture")),
      attachments_{NewRgbaTexture(context, kSceneSize, kSceneSize, nullptr),
                   NewRgbaTexture(context, kSceneSize, kSceneSize, nullptr)},
      picture_(NewRgbaTexture(context, 1, 1, &kSceneColor)) {
  gl_->ActiveTexture(GL_TEXTURE1);
  gl_->BindTexture(GL_TEXTURE_2D, picture_.id);
  gl_->ActiveTexture(GL_TEXTURE0);
  // Draw once in each state now, because drivers compile shaders at the first draw, and no row
  // should time that.
  for (int state = 0; state < 2; ++state) {
    ChangeAttachment();
    ChangeSampler();
    Draw();
    Verify(target_.Read().front() == kSceneColor || !context.draws,
           "a textured quad is drawn in the wrong colour");
  }
}

void Scene::ChangeAttachment() {
  attachment_ ^= 1;
  gl_->FramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D,
                            attachments_[attachment_].id, 0);
}

void Scene::ChangeSampler() {
  unit_ ^= 1;
  gl_->Uniform1i(sampler_, unit_);
}

}  // namespace glgate
