// Contexts, each with the small framebuffer that the platform gives it.

#include "benchmarks/families/families.h"

namespace glgate {
namespace {

// `sample` returns the seconds that count, and may leave any context current.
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
    // A platform puts off destroying a context that is current.
    target.context().MakeCurrent();
    return SecondsOf([&] { context.reset(); });
  });
}

// Between two contexts: making the current one current again costs next to nothing.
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
