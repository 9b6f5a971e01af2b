// One GPU is often reported many times in a paste: by eglinfo under each platform, by wflinfo for
// each context, and by several tools. It must count once.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "io/dumps/notes.h"
#include "io/dumps/report.h"

namespace glgate {

class DeviceMerger {
 public:
  DeviceMerger(std::string file, PasteNotes& notes) : file_(std::move(file)), notes_(notes) {}

  // Adds the report to an earlier one of the same GPU and driver, or else keeps it as a new device.
  // Throws InputError if there are too many devices.
  void Add(Report report);

  // The devices under distinct names, each with its contexts in order.
  std::vector<RendererFacts> Finish();

 private:
  void JoinUnnamedReports();
  void DropReportsThatDoNotCount();

  std::string file_;
  PasteNotes& notes_;
  std::vector<Report> devices_;
};

// Whether two GL_RENDERER strings name one GPU, though tools may have tidied them differently.
bool IsSameGpuName(std::string_view a, std::string_view b);

// Whether two GL_VERSION strings name different versions of a driver.
bool AreOfDifferentDrivers(std::string_view a_version, std::string_view b_version);

}  // namespace glgate
