// Notes for when the wrong driver may have been checked, but that is not certain.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "remote/live_renderer.h"

namespace glgate {

struct CheckedRenderer {
  enum class ChosenBy { kDiscovery, kName, kEntry };

  const LiveRenderer* live = nullptr;
  ChosenBy chosen_by = ChosenBy::kDiscovery;
};

// Notes on software that nobody asked for, and on variables that were inherited or ignored.
// Renderers that have not started are passed over.
std::vector<std::string> DriverNotes(std::span<const CheckedRenderer> renderers);

}  // namespace glgate
