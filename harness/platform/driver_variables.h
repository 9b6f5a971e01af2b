// Environment variables that choose a driver. Drivers ignore them without a message where they do
// not apply, so GL_RENDERER has to show whether they were obeyed. probe/driver_paths.h checks those
// that hold paths.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "model/probe_message.h"

namespace glgate {

using Variables = std::map<std::string, std::string>;

inline constexpr char kAlwaysSoftware[] = "LIBGL_ALWAYS_SOFTWARE";

// Whether the variable can change which driver is used.
bool ChoosesDriver(std::string_view name);

// Whether the dynamic loader reads the variable, which it does only when a program starts.
bool IsLoaderVariable(std::string_view name);

Variables ValuesOf(const DriverVariables& variables);

// Whether LIBGL_ALWAYS_SOFTWARE is on, as Mesa reads it.
bool ForcesSoftware(const Variables& variables);

// Whether the variables force software or name a CPU rasteriser.
bool AsksForSoftware(const Variables& variables);

// Whether it is llvmpipe or softpipe itself, rather than another driver on top of one.
bool IsMesaRasteriser(std::string_view gl_renderer);

// The reason for each of `variables` that the renderer has evidently ignored, by variable.
// `platform` is named as for --platform.
Variables IgnoredDriverChoices(const Variables& variables, std::string_view platform,
                               std::string_view gl_renderer);

}  // namespace glgate
