// For the many tools that describe one context and do not say which profile it is.
#pragma once

#include <optional>
#include <string>

#include "io/dumps/reading.h"
#include "model/facts.h"

namespace glgate {

// Who made the context, which decides how much it says about the driver.
enum class Creator {
  // A tool that always gets the driver's highest version.
  kToolAskingForHighest,
  // A tool that may have asked for a version. Mesa returns its highest anyway, but other drivers
  // can return just the one that was asked for.
  kToolAskingForVersion,
  // An application, which asks for what it needs. The driver may offer a higher version, and more
  // extensions with it.
  kApplication,
};

struct SingleContext {
  Creator creator = Creator::kApplication;
  int line = 0;
  ContextFacts facts;
  std::optional<ContextKind>
      kind;  // if the tool always makes one kind; used if no version is there
  std::string window_system;
  std::optional<ExtensionList> platform_extensions;
  std::optional<std::vector<PixelFormat>> pixel_formats;
};

// Works out the context's kind from its version and extensions, and reports its renderer. A context
// of OpenGL ES 1, or with neither a version nor a renderer string, only gets a note.
void AddSingleContext(SingleContext context, Reading& reading);

// The same for a browser, or any program that may draw through ANGLE. ANGLE's version and
// extensions are its own. Only where it runs on OpenGL does its renderer string quote the driver's.
void AddContextThatMayBeAngle(SingleContext context, Reading& reading);

}  // namespace glgate
