// A multisample renderbuffer in which each sample has a say in what is resolved. How much of a say
// is up to the driver, so a pixel is only told apart as empty, partly covered or full.

#include <fmt/core.h>

#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/core_names.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Beyond this, one sample's share of eight bits may round to nothing.
constexpr int kMaxSamples = 128;
// Coverage may be dithered, so there is more than one pixel.
constexpr int kSampledSide = 4;

enum class Coverage { kEmpty, kPartial, kFull };

void SpecifySamples(const Trial& trial) {
  trial.gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, trial.size, GL_RGBA8, kSampledSide,
                                          kSampledSide);
}

class MultisampleTarget {
 public:
  explicit MultisampleTarget(const Trial& trial)
      : gl_(&trial.gl),
        resolved_(trial.context, kSampledSide, kSampledSide),
        renderbuffer_(NewRenderbuffer(trial.gl)),
        framebuffer_(NewFramebuffer(trial.gl)) {
    SpecifySamples(trial);
    CheckError(*gl_, "glRenderbufferStorageMultisample");
    GLint samples = 0;
    gl_->GetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES, &samples);
    if (samples < trial.size) {
      throw DriverFailure(fmt::format("GL_RENDERBUFFER_SAMPLES is {}", samples));
    }
    gl_->FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                 renderbuffer_.id);
    CheckFramebuffer(*gl_);
    gl_->Clear(GL_COLOR_BUFFER_BIT);
  }

  // Of what was drawn in white since the last call.
  Coverage TakeCoverage() const {
    gl_->BindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved_.framebuffer());
    gl_->BlitFramebuffer(0, 0, kSampledSide, kSampledSide, 0, 0, kSampledSide, kSampledSide,
                         GL_COLOR_BUFFER_BIT, GL_NEAREST);
    int sum = 0;
    for (const Rgba& color : resolved_.Read()) sum += color[0];
    gl_->BindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id);
    gl_->Clear(GL_COLOR_BUFFER_BIT);
    if (sum == 0) return Coverage::kEmpty;
    // An average of full samples may be rounded down.
    return sum >= 254 * kSampledSide * kSampledSide ? Coverage::kFull : Coverage::kPartial;
  }

 private:
  const Gl* gl_;
  RenderTarget resolved_;
  GlObject renderbuffer_;
  GlObject framebuffer_;
};

void ExpectCoverage(const MultisampleTarget& target, Coverage expected, std::string_view drawn) {
  const Coverage found = target.TakeCoverage();
  if (found == expected) return;
  constexpr std::string_view kWords[] = {"empty", "partly covered", "full"};
  throw DriverFailure(
      fmt::format("drawing {} leaves pixels {}", drawn, kWords[static_cast<int>(found)]));
}

void DrawEachSample(const Trial& trial, const MultisampleTarget& target,
                    const FullScreenQuad& quad) {
  const Gl& gl = trial.gl;
  const int words = (trial.size + 31) / 32;
  const Cleanup masking = ScopedCapability(gl, GL_SAMPLE_MASK, true);
  const Cleanup masks([&gl, words] {
    for (int word = 0; word < words; ++word) gl.SampleMaski(word, ~0U);
  });
  for (int sample = 0; sample < trial.size; ++sample) {
    for (int word = 0; word < words; ++word) {
      gl.SampleMaski(word, word == sample / 32 ? 1U << (sample % 32) : 0);
    }
    quad.Draw();
    ExpectCoverage(target, Coverage::kPartial, fmt::format("sample {} alone", sample));
  }
}

// Without sample masks, a half and its inverse are all that can be named.
void DrawEachHalf(const Gl& gl, const MultisampleTarget& target, const FullScreenQuad& quad) {
  const Cleanup covering = ScopedCapability(gl, GL_SAMPLE_COVERAGE, true);
  const Cleanup coverage([&gl] { gl.SampleCoverage(1, GL_FALSE); });
  for (const GLboolean inverted : {GL_FALSE, GL_TRUE}) {
    gl.SampleCoverage(0.5, inverted);
    quad.Draw();
    ExpectCoverage(target, Coverage::kPartial, "half of the samples");
  }
}

void UseSamples(const Trial& trial) {
  const LiveContext& context = trial.context;
  if (!HasMultisampleRenderbuffers(context)) {
    throw Unsupported("the context has no multisample renderbuffers that a blit resolves");
  }
  if (trial.size > kMaxSamples) throw OutOfReach(kMaxSamples, "more do not show in 8 bits");
  const SolidProgram program(context);
  program.SetColor({255, 255, 255, 255});
  const FullScreenQuad quad(context);
  const MultisampleTarget target(trial);
  quad.Draw();
  ExpectCoverage(target, Coverage::kFull, "all samples");
  if (trial.size == 1) return;
  if (context.Has(LimitNamed("GL_MAX_SAMPLE_MASK_WORDS"))) {
    DrawEachSample(trial, target, quad);
  } else {
    DrawEachHalf(trial.gl, target, quad);
  }
}

void ExceedSamples(const Trial& trial) {
  const LiveContext& context = trial.context;
  // A format may have more samples than GL_MAX_SAMPLES, where the context can say so.
  if (context.AtLeast({4, 2}, {3, 0}) || context.Has("GL_ARB_internalformat_query")) {
    GLint most = 0;
    trial.gl.GetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES, 1, &most);
    TakeError(trial.gl);
    if (most >= trial.size) return;
  }
  const GlObject renderbuffer = NewRenderbuffer(trial.gl);
  SpecifySamples(trial);
  // Which of the two has changed from version to version.
  ExpectRefusal(trial.gl, "glRenderbufferStorageMultisample",
                {GL_INVALID_OPERATION, GL_INVALID_VALUE});
}

constexpr LimitProof kSamples{"GL_MAX_SAMPLES", UseSamples, ExceedSamples};

}  // namespace

std::vector<Case> SampleProofs() { return {ProofOf<kSamples>()}; }

}  // namespace glgate
