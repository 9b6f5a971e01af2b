// Finds the strictest requirements that all of a set of devices meet.
#pragma once

#include "model/condition.h"

namespace glgate {

struct CommonLimit {
  const Limit* limit = nullptr;
  Numbers value;          // the weakest value of each element
  std::string weakest;    // a device that sets the bound; empty if all are equal
  bool recorded = false;  // whether any device has this limit itself, not only its twin
};

struct CommonFormat {
  const Format* format = nullptr;
  Abilities abilities;
  int max_samples = 0;  // the lowest of the devices' largest counts
};

struct CommonVersion {
  const Capability* capability = nullptr;
  bool applies = false;           // whether any of the devices may have this capability
  std::optional<Version> lowest;  // nothing if a device that may have it did not record it
};

// What every one of `devices` is known to have in one context.
struct CommonGround {
  ContextKind context = ContextKind::kGl;
  std::size_t devices = 0;
  std::string first_device;
  std::vector<CommonVersion> versions;
  bool accelerated = false;
  std::vector<ExtensionName> extensions;
  std::vector<CommonLimit> limits;
  std::vector<CommonFormat> formats;

  std::vector<std::string> without_context;  // left out, and not counted in `devices`
  // Devices whose extensions, limits or formats were not recorded, which makes the result weaker.
  std::size_t without_extensions = 0;
  std::size_t without_limits = 0;
  std::size_t without_formats = 0;

  bool RequiresAnything() const {
    return !versions.empty() || accelerated || !extensions.empty() || !limits.empty() ||
           !formats.empty();
  }
};

// Takes devices one at a time and keeps none, so a fleet need not fit in memory.
class Derivation {
 public:
  // With no `context`, the one that most devices have is chosen: gl, unless more have gles.
  explicit Derivation(std::optional<ContextKind> context);

  // `label` names the device in messages.
  void Add(const RendererFacts& device, const std::string& label);

  CommonGround Result() const;

 private:
  std::vector<CommonGround> candidates_;
};

}  // namespace glgate
