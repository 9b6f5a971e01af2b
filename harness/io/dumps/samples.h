// For the tests of the importers.
#pragma once

#include <gtest/gtest.h>

#include <stdexcept>
#include <string>

#include "base/text.h"
#include "io/dumps/dumps.h"
#include "io/text/text_file.h"
#include "model/catalogue.h"

namespace glgate {

inline std::string SampleText(const std::string& name) {
  return ReadTextFile("harness/io/dumps/samples/" + name, kMaxDataBytes);
}

inline Snapshot Imported(std::string_view text) { return ImportDump(text, "dump").value(); }

inline constexpr ContextKind kCore = ContextKind::kGlCore;
inline constexpr ContextKind kCompat = ContextKind::kGlCompat;
inline constexpr ContextKind kEs = ContextKind::kGles;

inline RendererFacts OnlyRenderer(std::string_view text) {
  const Snapshot snapshot = Imported(text);
  EXPECT_EQ(snapshot.renderers.size(), 1U);
  return snapshot.renderers.at(0);
}

inline ContextFacts ContextIn(const RendererFacts& renderer, ContextKind kind) {
  const ContextFacts* context = FindContext(renderer, kind);
  if (context == nullptr) throw std::runtime_error("no such context");
  return *context;
}

inline std::string LimitIn(const ContextFacts& context, std::string_view name) {
  const Numbers* value = FindNumbers(context, LimitNamed(name));
  return value == nullptr ? "unknown" : ValueText(*value);
}

inline std::string ReplaceAll(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
    text.replace(at, from.size(), to);
  }
  return text;
}

inline bool HasNote(const Snapshot& snapshot, std::string_view part) {
  return Contains(Join(snapshot.notes, "\n"), part);
}

// The samples that hold one renderer with a context.
inline constexpr const char* kSamplesOfOneRenderer[] = {
    "blender.txt",        "chrome.txt",      "es2_info.txt",    "firefox.json", "firefox.txt",
    "glcapsviewer.xml",   "glewinfo.txt",    "glmark2-es2.txt", "glxgears.txt", "glxinfo-B.txt",
    "glxinfo-l.txt",      "glxinfo-v-s.txt", "kmscube.txt",     "kodi.txt",     "kwin.txt",
    "surfaceflinger.txt", "visualinfo.txt",  "wflinfo.json",    "wflinfo.txt"};

}  // namespace glgate
