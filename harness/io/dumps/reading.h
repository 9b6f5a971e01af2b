#pragma once

#include <string>

#include "io/dumps/merge.h"
#include "io/dumps/notes.h"

namespace glgate {

// What the importers have made of one paste so far.
struct Reading {
  Reading(Lines paste, const std::string& file_name)
      : file(file_name), notes(paste), devices(file_name, notes) {}
  Reading(const Reading&) = delete;
  Reading& operator=(const Reading&) = delete;

  std::string file;
  PasteNotes notes;
  DeviceMerger devices;
};

}  // namespace glgate
