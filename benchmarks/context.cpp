// Contexts, each with the small framebuffer that the platform gives it.

#include "benchmarks/families.h"

namespace glgate {
namespace {

// `sample` returns the seconds that count, and may leave any context current.
template <typename Sample>
Timer SamplingContexts(const Subject& subject, Sample sample) {
  return [own = &subject.context(), sample](benchmark::State& state) {
    const Undo restore([own] { own->MakeCurrent(); });
    for ([[maybe_unused]] auto iteration : state) state.SetIterationTime(sample());
  };
}

Timer CreatingContexts(const Subject& subject) {
  return SamplingContexts(subject, [&subject] {
    std::unique_ptr<Context> context;
    return SecondsOf([&] { context = subject.NewContext(); });
  });
}

Timer DestroyingContexts(const Subject& subject) {
  return SamplingContexts(subject, [&subject] {
    std::unique_ptr<Context> context = subject.NewContext();
    // A platform puts off destroying a context that is current.
    subject.context().MakeCurrent();
    return SecondsOf([&] { context.reset(); });
  });
}

// Between two contexts: making the current one current again costs next to nothing.
Timer SwitchingContexts(const Subject& subject) {
  const std::shared_ptr<Context> other = subject.NewContext();
  subject.context().MakeCurrent();
  return SamplingContexts(subject, [own = &subject.context(), other] {
    other->MakeCurrent();
    return SecondsOf([&] { own->MakeCurrent(); });
  });
}

}  // namespace

void AddContextRows(Subject& subject, Rows& rows) {
  rows.push_back({"context/create", [&] { return CreatingContexts(subject); }, 1});
  rows.push_back({"context/make_current", [&] { return SwitchingContexts(subject); }, 20});
  rows.push_back({"context/destroy", [&] { return DestroyingContexts(subject); }, 1});
}

}  // namespace glgate
