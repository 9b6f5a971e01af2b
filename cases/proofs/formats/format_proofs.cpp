// A proof for each format of the catalogue, made of a part for each ability that the driver claims.

#include <algorithm>
#include <cmath>

#include "base/fmt.h"
#include "cases/proofs/formats/format_attempt.h"
#include "cases/proofs/formats/packing.h"
#include "cases/proofs/proof.h"
#include "cases/proofs/proofs.h"
#include "cases/toolkit/dialect.h"
#include "cases/toolkit/errors.h"
#include "cases/toolkit/format_trial.h"

namespace glgate {
namespace {

// Where the specification promises no size, desktop GL says which one it chose.
std::array<int, 4> ChosenBits(const LiveContext& context, const Format& format) {
  const FormatLayout& layout = LayoutOf(format);
  const GlObject texture = NewFormatTexture(context, format, BlankImage(format));
  std::array<int, 4> bits = layout.bits;
  for (std::size_t i = 0; i < layout.channels.size(); ++i) {
    constexpr GLenum kSizes[] = {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE,
                                 GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_DEPTH_SIZE};
    const std::size_t channel = std::string_view("rgbad").find(layout.channels[i]);
    if (channel == std::string_view::npos) continue;
    GLint chosen = 0;
    context.gl.GetTexLevelParameteriv(GL_TEXTURE_2D, 0, kSizes[channel], &chosen);
    // Formats of fewer than 8 bits are mostly stored with 8, and can then be checked more closely.
    if (chosen > 0) bits[i] = std::min(chosen, std::max(bits[i], 8));
  }
  return bits;
}

Precision PrecisionOf(const LiveContext& context, const Format& format,
                      const FormatSupport& support) {
  const FormatLayout& layout = LayoutOf(format);
  const Dialect dialect = DialectOf(context);
  Precision precision{.bits = layout.bits, .is_low = !dialect.AtLeast(130, 300)};
  // GLSL 4.10 and ES 3.00 require IEEE floats. Before them, OpenGL asks for one part in 100,000.
  precision.shader = precision.is_low            ? 3.0 / 255
                     : dialect.AtLeast(410, 300) ? std::ldexp(1, -22)
                                                 : 1e-5;
  if (layout.IsCompressed()) return precision;
  if (IsPromised(context.facts, format, Promise::kPrecise)) {
    const int type_bits = BitsOfPlainType(TexelTypeOf(context, format));
    // Before OpenGL 4.2, signed bytes and shorts were converted by another formula.
    precision.keeps_codes =
        (type_bits == 0 || type_bits == layout.bits[0]) &&
        (layout.encoding != Encoding::kSnorm || context.AtLeast({4, 2}, {3, 0}));
  } else if (!context.IsGles() && support.abilities.Has(Ability::kSample)) {
    precision.bits = ChosenBits(context, format);
    precision.keeps_codes = precision.bits == layout.bits && BitsOfPlainType(layout.type) == 0;
  } else if (layout.Has('d')) {
    precision.bits[0] = 16;
  }
  return precision;
}

class FormatProof {
 public:
  FormatProof(const LiveContext& context, const Format& format)
      : context_(context), format_(format), support_(TryFormat(context, format)) {}

  Outcome Run() {
    const Abilities& abilities = support_.abilities;
    const FormatLayout& layout = LayoutOf(format_);
    if (abilities.empty()) return Skipped("the driver claims no ability for it");
    if (layout.IsInteger() && abilities.Has(Ability::kSample) &&
        !DialectOf(context_).AtLeast(130, 300))
      return Skipped("integer textures need GLSL 1.30");
    precision_ = PrecisionOf(context_, format_, support_);
    if (abilities.Has(Ability::kSample)) {
      for (const auto& [name, storage] : {std::pair("sample", Storage::kMutable),
                                          {"immutable storage", Storage::kImmutable},
                                          {"array", Storage::kArray}}) {
        if (HasStorage(context_, format_, storage)) Try(name, ProveSampling, storage);
      }
    }
    if (abilities.Has(Ability::kFilter)) Try("filter", ProveFiltering);
    const auto render = layout.IsColor() ? ProveColorRendering : ProveDepthStencilRendering;
    if (abilities.Has(Ability::kRender)) Try("render", render, 0);
    if (abilities.Has(Ability::kBlend)) Try("blend", ProveBlending);
    if (abilities.Has(Ability::kStore)) Try("store", ProveImageStore);
    for (const int samples : support_.sample_counts)
      Try(fmt::format("{} samples", samples), render, samples);
    return checklist_.Conclude();
  }

 private:
  // One part's failure does not stop the others, so that a run shows all that is wrong.
  template <typename Part, typename... Arguments>
  void Try(std::string_view name, Part part, Arguments... arguments) {
    const int number = parts_tried_++;
    const FormatAttempt attempt{context_,
                                context_.gl,
                                format_,
                                LayoutOf(format_),
                                support_,
                                precision_,
                                Marks(format_.name, context_.facts.kind).For(number),
                                number};
    try {
      part(attempt, arguments...);
      CheckError(context_.gl, "cleaning up");
      ++checklist_.checked;
    } catch (const DriverFailure& failure) {
      ++checklist_.checked;
      checklist_.failures.push_back(fmt::format("{}: {}", name, failure.what()));
    } catch (const DisputedBehavior& dispute) {
      ++checklist_.checked;
      checklist_.warnings.push_back(fmt::format("{}: {}", name, dispute.what()));
    } catch (const Unsupported& lack) {
      checklist_.unchecked.push_back(fmt::format("not {}: {}", name, lack.what()));
    } catch (const OutOfMemory& shortage) {
      checklist_.unchecked.push_back(fmt::format("not {}: {}", name, shortage.what()));
    }
    TakeError(context_.gl);
  }

  const LiveContext& context_;
  const Format& format_;
  FormatSupport support_;
  Precision precision_;
  Checklist checklist_{.noun = "use"};
  int parts_tried_ = 0;
};

}  // namespace

std::vector<Case> FormatProofs() {
  std::vector<Case> proofs;
  const std::vector<Need> drawing = DrawingNeeds();
  for (const Format& format : AllFormats()) {
    std::vector<Need> needs = {{"the format", IfCapability(format)}};
    needs.insert(needs.end(), drawing.begin(), drawing.end());
    proofs.push_back(
        ProofCase(std::string(format.name), needs,
                  [&format](const LiveContext& context, const CaseOptions& /*options*/) {
                    return FormatProof(context, format).Run();
                  }));
    proofs.back().is_light = true;
  }
  return proofs;
}

}  // namespace glgate
