// To read another format, define an Importer in a file of its own and list it in importers.inc.
#pragma once

#include "io/dumps/lines.h"
#include "model/facts.h"

namespace glgate {

enum class LineOwnership {
  kNone,
  kOwns,   // this tool prints such a line
  kOpens,  // and only as its first
};

struct Importer {
  std::string_view name;
  LineOwnership (*recognize)(std::string_view line);
  // Gets the lines from one that it claimed up to the next dump. The renderers need no names, and
  // may repeat.
  std::vector<RendererFacts> (*read)(Lines lines, const std::string& file);
};

#define GLGATE_IMPORTER(name) extern const Importer name;
#include "io/dumps/importers.inc"
#undef GLGATE_IMPORTER

}  // namespace glgate
