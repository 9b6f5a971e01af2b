// Environment variables that say where a driver is. Loaders silently skip what they cannot find
// and go on to the system's driver, so the probe checks what was really loaded.
#pragma once

#include <span>
#include <string>
#include <string_view>

#include "model/probe_message.h"
#include "platform/driver_variables.h"

namespace glgate {

// Those of `environment` that choose a driver, with what is wrong with their paths. Call it once a
// context exists. `loaded` is os::LoadedLibraries(), and `window_system` is as in RendererFacts.
DriverVariables InspectDriverVariables(const Variables& environment,
                                       std::span<const std::string> loaded,
                                       std::string_view window_system);

}  // namespace glgate
