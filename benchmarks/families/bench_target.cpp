#include "benchmarks/families/bench_target.h"

#include "benchmarks/families/row.h"
#include "cases/toolkit/core_names.h"
#include "platform/platforms.h"

namespace glgate {
namespace {

// Prefers desktop GL to ES, and compatibility to core of the same version, like `gl` in an
// expectation.
ContextFacts HighestRecordedContext(const RendererFacts& renderer) {
  for (const ContextKind kind : {ContextKind::kGl, ContextKind::kGles}) {
    const ContextFacts* context = FindContext(renderer, kind);
    if (context != nullptr && !context->refused) return *context;
  }
  throw Unavailable("the snapshot has no context of this renderer");
}

}  // namespace

BenchTarget::BenchTarget(const BenchRequest& request) : platform_name_(request.platform) {
  if (request.recorded) {
    facts_ = HighestRecordedContext(*request.recorded);
  } else {
    platform_ = OpenPlatform(request.platform, request.library);
    device_ = platform_->Start(request.device);
    OpenHighestContext();
    opened_.live.draws = request.draws;
    ReadExtensions(opened_.live);
    opened_.live = WithCoreNames(opened_.live);
    facts_ = opened_.live.facts;
    if (!live().IsCore()) extension_list_ = CopyString(gl().GetString(GL_EXTENSIONS)).value_or("");
    TakeError(gl());
  }
  if (extension_list_.empty() && ExtensionsOf(facts_) != nullptr) {
    for (const std::string_view name : ExtensionsOf(facts_)->names.Names()) {
      (extension_list_ += name) += ' ';
    }
  }
}

// Prefers the compatibility context, which can run the most rows, unless it is older than 3.2.
void BenchTarget::OpenHighestContext() {
  const RendererFacts renderer = device_->Describe();
  std::string refusals;
  for (const ContextKind kind :
       {ContextKind::kGlCompat, ContextKind::kGlCore, ContextKind::kGles}) {
    if (IsLive() && (kind == ContextKind::kGles || live().version >= Version{3, 2})) break;
    try {
      opened_ = OpenContext(*device_, renderer, kind);
      if (renderer.pixel_formats) format_ = DeepestFormat(*renderer.pixel_formats, ApiOf(kind));
    } catch (const Unavailable& refusal) {
      refusals +=
          (refusals.empty() ? "" : "; ") + std::string(NameOf(kind)) + ": " + refusal.what();
    }
  }
  if (!IsLive()) throw Unavailable("no context starts (" + refusals + ")");
  opened_.context->MakeCurrent();
}

const ExtensionSet& BenchTarget::extensions() const {
  if (const NoAnswer* no_answer = FindNoAnswer(facts_, kExtensionsQuery);
      no_answer != nullptr && IsLive()) {
    throw DriverFailure(no_answer->reason);
  }
  if (ExtensionsOf(facts_) == nullptr) throw Unsupported("the snapshot has no list of extensions");
  return ExtensionsOf(facts_)->names;
}

const std::string& BenchTarget::extension_list() const {
  Require(extensions() != ExtensionSet(), "the renderer has no extensions");
  return extension_list_;
}

Context& BenchTarget::context() const {
  Require(IsLive(), "a snapshot has no driver");
  return *opened_.context;
}

const LiveContext& BenchTarget::live() const {
  context();
  return opened_.live;
}

std::unique_ptr<Context> BenchTarget::NewContext() const {
  const Version version = live().version;
  return device_->CreateContext({facts_.kind, version, format_});
}

Scene& BenchTarget::scene() { return scene_ ? *scene_ : scene_.emplace(live()); }

}  // namespace glgate
