// Each sample of a multisample renderbuffer must contribute to the resolved pixel. The weights are
// up to the driver, so the proof only tells empty, partly covered and full pixels apart.

#include <utility>

#include "base/fmt.h"
#include "cases/proofs/limits/shaders.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/full_screen.h"

namespace glgate {
namespace {

// Beyond this, one sample's share of an 8-bit channel may round to zero.
constexpr int kMaxSamples = 128;
// Coverage may be dithered, so there is more than one pixel.
constexpr int kSampledSide = 4;

void SpecifySamples(const Attempt& attempt) {
  attempt.gl.RenderbufferStorageMultisample(GL_RENDERBUFFER, attempt.size, GL_RGBA8, kSampledSide,
                                            kSampledSide);
}

class MultisampleTarget {
 public:
  explicit MultisampleTarget(const Attempt& attempt)
      : gl_(&attempt.gl),
        resolved_(attempt.context, kSampledSide, kSampledSide),
        renderbuffer_(NewRenderbuffer(attempt.gl)),
        framebuffer_(NewFramebuffer(attempt.gl)) {
    SpecifySamples(attempt);
    CheckError(*gl_, "glRenderbufferStorageMultisample");
    GLint samples = 0;
    gl_->GetRenderbufferParameteriv(GL_RENDERBUFFER, GL_RENDERBUFFER_SAMPLES, &samples);
    CheckError(*gl_, "asking for GL_RENDERBUFFER_SAMPLES");
    if (samples < attempt.size) {
      throw DriverFailure(fmt::format("GL_RENDERBUFFER_SAMPLES is {}", samples));
    }
    gl_->FramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER,
                                 renderbuffer_.id);
    CheckFramebuffer(*gl_);
    gl_->Clear(GL_COLOR_BUFFER_BIT);
  }

  // Resolves what has been drawn, and clears the samples for the next draw.
  std::vector<Rgba> ResolveAndClear() const {
    gl_->BindFramebuffer(GL_DRAW_FRAMEBUFFER, resolved_.framebuffer());
    gl_->BlitFramebuffer(0, 0, kSampledSide, kSampledSide, 0, 0, kSampledSide, kSampledSide,
                         GL_COLOR_BUFFER_BIT, GL_NEAREST);
    std::vector<Rgba> pixels = resolved_.Read();
    gl_->BindFramebuffer(GL_FRAMEBUFFER, framebuffer_.id);
    gl_->Clear(GL_COLOR_BUFFER_BIT);
    return pixels;
  }

 private:
  const Gl* gl_;
  RenderTarget resolved_;
  GlObject renderbuffer_;
  GlObject framebuffer_;
};

// Draws with only some samples enabled, and throws DriverFailure unless the pixels end up partly
// covered. Successive draws use different channels, so that a stale result shows.
using DrawPartly = std::function<void(int draw_number, std::string_view samples)>;

void ExpectPartlyCovered(const std::vector<Rgba>& pixels, int channel, std::string_view samples) {
  std::size_t sum = 0;
  for (Rgba color : pixels) {
    sum += std::exchange(color[channel], 0);
    if (!Resembles(color, {})) {
      throw DriverFailure(fmt::format("drawing {} gives a colour that was not drawn", samples));
    }
  }
  // An average of full samples may be rounded down.
  if (sum > 0 && sum < 254 * pixels.size()) return;
  throw DriverFailure(
      fmt::format("drawing {} leaves pixels {}", samples, sum == 0 ? "empty" : "full"));
}

void DrawEachSample(const Attempt& attempt, const DrawPartly& draw) {
  const Gl& gl = attempt.gl;
  const int words = (attempt.size + 31) / 32;
  const Cleanup masking = ScopedCapability(gl, GL_SAMPLE_MASK, true);
  const Cleanup masks([&gl, words] {
    for (int word = 0; word < words; ++word) gl.SampleMaski(word, ~0U);
  });
  for (int sample = 0; sample < attempt.size; ++sample) {
    for (int word = 0; word < words; ++word) {
      gl.SampleMaski(word, word == sample / 32 ? 1U << (sample % 32) : 0);
    }
    draw(sample, fmt::format("sample {} alone", sample));
  }
}

// Without sample masks, glSampleCoverage can only select one half of the samples or the other.
void DrawEachHalf(const Gl& gl, const DrawPartly& draw) {
  const Cleanup covering = ScopedCapability(gl, GL_SAMPLE_COVERAGE, true);
  const Cleanup coverage([&gl] { gl.SampleCoverage(1, GL_FALSE); });
  for (const GLboolean inverted : {GL_FALSE, GL_TRUE}) {
    gl.SampleCoverage(0.5, inverted);
    draw(inverted, "half of the samples");
  }
}

void UseSamples(const Attempt& attempt) {
  const LiveContext& context = attempt.context;
  if (attempt.size > kMaxSamples)
    throw OutOfReach(kMaxSamples, "with more, one sample may not show in 8 bits");
  const SolidProgram program(context);
  const FullScreenQuad quad(context);
  const MultisampleTarget target(attempt);
  ExpectCleared(attempt.context, target.ResolveAndClear());
  const Rgba mark = attempt.marks[0];
  program.SetColor(mark);
  quad.Draw();
  for (const Rgba& color : target.ResolveAndClear()) {
    if (IsWrongColor(attempt.context, color, mark))
      ThrowWrongColor("a pixel with all samples drawn", color, mark);
  }
  if (attempt.size == 1) return;

  const DrawPartly draw = [&](int draw_number, std::string_view samples) {
    const int channel = draw_number % 3;
    Rgba color{};
    color[channel] = 255;
    program.SetColor(color);
    quad.Draw();
    const std::vector<Rgba> pixels = target.ResolveAndClear();
    if (context.draws) ExpectPartlyCovered(pixels, channel, samples);
  };
  if (context.Has(LimitNamed("GL_MAX_SAMPLE_MASK_WORDS"))) {
    DrawEachSample(attempt, draw);
  } else {
    DrawEachHalf(attempt.gl, draw);
  }
}

void ExceedSamples(const Attempt& attempt) {
  const LiveContext& context = attempt.context;
  // A format may have more samples than GL_MAX_SAMPLES, if glGetInternalformativ says so.
  if (context.AtLeast({4, 2}, {3, 0}) || context.Has("GL_ARB_internalformat_query")) {
    GLint format_max = 0;
    attempt.gl.GetInternalformativ(GL_RENDERBUFFER, GL_RGBA8, GL_SAMPLES, 1, &format_max);
    TakeError(attempt.gl);
    if (format_max >= attempt.size) return;
  }
  const GlObject renderbuffer = NewRenderbuffer(attempt.gl);
  // Versions differ in which of the two errors they require.
  ExpectRefusal(attempt.gl, "glRenderbufferStorageMultisample",
                {GL_INVALID_OPERATION, GL_INVALID_VALUE}, [&attempt] { SpecifySamples(attempt); });
}

}  // namespace

std::vector<Case> SampleProofs() {
  return LimitProofCases({{.limit = "GL_MAX_SAMPLES",
                           .use = UseSamples,
                           .exceed = ExceedSamples,
                           .needs = DrawingNeeds({need::MultisampleRenderbuffers()})}});
}

}  // namespace glgate
