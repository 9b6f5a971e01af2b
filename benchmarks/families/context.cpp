// Creating, switching and destroying contexts, each with the platform's small default framebuffer.

#include "benchmarks/families/families.h"

namespace glgate {
namespace {

// `sample` runs one iteration and returns the seconds of the part that is timed. It may leave any
// context current.
template <typename Sample>
Timer SamplingContexts(const BenchTarget& target, Sample sample) {
  return [own = &target.context(), sample](benchmark::State& state) {
    const Cleanup restore([own] { own->MakeCurrent(); });
    for ([[maybe_unused]] auto iteration : state) state.SetIterationTime(sample());
  };
}

Timer CreatingContexts(const BenchTarget& target) {
  return SamplingContexts(target, [&target] {
    std::unique_ptr<Context> context;
    return SecondsOf([&] { context = target.NewContext(); });
  });
}

Timer DestroyingContexts(const BenchTarget& target) {
  return SamplingContexts(target, [&target] {
    std::unique_ptr<Context> context = target.NewContext();
    // Platforms defer destroying a context that is still current.
    target.context().MakeCurrent();
    return SecondsOf([&] { context.reset(); });
  });
}

// Switches between two contexts, because making the current context current again is nearly free.
Timer SwitchingContexts(const BenchTarget& target) {
  const std::shared_ptr<Context> other = target.NewContext();
  target.context().MakeCurrent();
  return SamplingContexts(target, [own = &target.context(), other] {
    other->MakeCurrent();
    return SecondsOf([&] { own->MakeCurrent(); });
  });
}

}  // namespace

void AddContextRows(BenchTarget& target, Rows& rows) {
  rows.push_back({"context/create", [&] { return CreatingContexts(target); }, 1});
  rows.push_back({"context/make_current", [&] { return SwitchingContexts(target); }, 20});
  rows.push_back({"context/destroy", [&] { return DestroyingContexts(target); }, 1});
}

}  // namespace glgate
