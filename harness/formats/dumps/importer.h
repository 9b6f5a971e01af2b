// To read another format, define an Importer in a file of its own and list it in importers.inc.
#pragma once

#include "formats/dumps/lines.h"
#include "model/snapshot.h"

namespace glgate {

enum class Claim {
  kNone,
  kOwns,   // this tool prints such a line
  kOpens,  // and only as its first
};

struct Importer {
  std::string_view name;
  Claim (*claim)(std::string_view line);
  // Gets the lines from one that it claimed up to the next dump. The renderers need no names, and
  // may repeat.
  std::vector<RendererFacts> (*read)(Lines lines, const std::string& file);
};

#define GLGATE_IMPORTER(name) extern const Importer name;
#include "formats/dumps/importers.inc"
#undef GLGATE_IMPORTER

}  // namespace glgate
