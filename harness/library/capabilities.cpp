
#include "base/fmt.h"
#include "base/suggestion.h"
#include "base/text.h"
#include "judge/limit_judge.h"
#include "library/access.h"
#include "library/borrowed_context.h"
#include "model/format.h"

namespace glgate {
namespace {

const std::string& StringOrEmpty(const ContextFacts& context, const Capability& capability) {
  static const std::string kEmpty;
  const std::string* text = FindString(context, capability);
  return text != nullptr ? *text : kEmpty;
}

FormatSupport SupportNamed(const ContextFacts& context, std::string_view name) {
  const Format* format = FindFormat(name);
  if (format == nullptr)
    throw Error(fmt::format("unknown format '{}'{}", name, SuggestFormat(name)));
  const FormatSupport* support = FindSupport(context, *format);
  return support != nullptr ? *support : FormatSupport();
}

}  // namespace

Error::~Error() = default;

Capabilities CapabilitiesOf(RendererFacts platform, ContextFacts context) {
  const std::optional<Version> version = VersionOf(context);
  platform.contexts = {std::move(context)};
  return detail::Access::Make<Capabilities>({std::move(platform), version});
}

Capabilities Capabilities::ReadWith(const std::function<void*(const char*)>& load) {
  return WithPublicErrors([&load] {
    return CapabilitiesOf({}, ReadBorrowedContext(load, FramebufferToRead::kDefault));
  });
}

const std::string& Capabilities::vendor() const {
  return StringOrEmpty(impl_->context(), kVendorQuery);
}

const std::string& Capabilities::renderer() const {
  return StringOrEmpty(impl_->context(), kRendererQuery);
}

const std::string& Capabilities::version() const {
  return StringOrEmpty(impl_->context(), kVersionQuery);
}

bool Capabilities::HasGl(int major_version, int minor_version) const {
  return ApiOf(impl_->context().kind) == Api::kGl &&
         impl_->version >= Version{major_version, minor_version};
}

bool Capabilities::HasGles(int major_version, int minor_version) const {
  return ApiOf(impl_->context().kind) == Api::kGles &&
         impl_->version >= Version{major_version, minor_version};
}

bool Capabilities::HasExtension(std::string_view name) const {
  return glgate::HasExtension(impl_->context(), name) == Truth::kYes;
}

std::optional<double> Capabilities::GetLimit(std::string_view name, std::size_t element) const {
  const Limit* limit = FindLimit(name);
  if (limit == nullptr) throw Error(fmt::format("unknown limit '{}'{}", name, SuggestLimit(name)));
  if (element >= limit->size) {
    throw Error(fmt::format("{} has {}, so none at index {}", limit->name,
                            Counted(limit->size, "element"), element));
  }
  const Numbers value = ReadingOf(*limit, impl_->context(), {impl_->renderer}).value;
  if (value.empty()) return std::nullopt;
  return value[element].AsDouble();
}

std::optional<bool> Capabilities::FormatCan(std::string_view format,
                                            std::string_view ability) const {
  const FormatSupport support = SupportNamed(impl_->context(), format);
  const std::optional<Ability> known = FromName<Ability>(ability);
  if (!known)
    throw Error(fmt::format("unknown ability '{}'{}", ability,
                            Suggestion(ability, EnumNames<Ability>::kNames)));
  if (support.unknown.Has(*known)) return std::nullopt;
  return support.abilities.Has(*known);
}

std::vector<int> Capabilities::SampleCounts(std::string_view format) const {
  return SupportNamed(impl_->context(), format).sample_counts;
}

}  // namespace glgate
