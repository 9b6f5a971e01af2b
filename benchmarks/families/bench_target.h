// What the rows measure: a live renderer's highest context, or the strings that a snapshot
// recorded.
#pragma once

#include "benchmarks/families/scene.h"
#include "benchmarks/runner/bench_message.h"
#include "probe/opened_context.h"

namespace glgate {

class BenchTarget {
 public:
  // Throws Unavailable.
  explicit BenchTarget(const BenchRequest& request);

  const ContextFacts& facts() const { return facts_; }
  const std::string& platform_name() const { return platform_name_; }
  bool IsLive() const { return opened_.context != nullptr; }

  // These two throw Unsupported if the list is not known.
  const ExtensionSet& extensions() const;
  // The GL_EXTENSIONS string. Where there is none, the names in sorted order, separated by spaces.
  const std::string& extension_list() const;

  // The remaining functions throw Unsupported for a snapshot.
  const LiveContext& live() const;
  const Gl& gl() const { return live().gl; }
  Context& context() const;
  // Creates a context like the one that is measured, and leaves it current.
  std::unique_ptr<Context> NewContext() const;
  // The scene is created on first use and shared by all rows, because compiling its shaders takes
  // longer than most rows do.
  Scene& scene();

 private:
  void OpenHighestContext();

  std::string platform_name_;
  std::unique_ptr<Platform> platform_;
  std::unique_ptr<Device> device_;
  std::optional<PixelFormat> format_;
  OpenedContext opened_;
  ContextFacts facts_;
  std::string extension_list_;
  std::optional<Scene> scene_;
};

}  // namespace glgate
