// What glgate asks of a probe, and what comes back. A request is one step of the driver's work and
// names all that it needs, so a new probe can take over where one crashed.
#pragma once

#include <cstdint>
#include <tuple>

#include "model/facts.h"

namespace glgate {

enum class Step {
  kListDevices,
  kInspectDevice,
  kStartDevice,
  kOpenContext,
  kRead,  // any capability of a context
  kCreateFramebuffer,
  kRunCase,
};

template <>
struct EnumNames<Step> {
  static constexpr std::string_view kNames[] = {
      "list devices", "inspect device",     "start device", "open context",
      "read",         "create framebuffer", "run case"};
};

// Something that only a live context can answer.
struct Question {
  Step step = Step::kListDevices;
  ContextKind context = ContextKind::kGlCompat;
  std::string name;       // the capability's name, the case's key, or the framebuffer in words
  Buffers buffers;        // kCreateFramebuffer
  bool is_light = false;  // kRunCase; see CaseDeclaration

  bool operator<(const Question& other) const {
    return std::tie(context, step, name) < std::tie(other.context, other.step, other.name);
  }
};

inline Question AskToRead(ContextKind context, const Capability& capability) {
  return {Step::kRead, context, std::string(capability.name)};
}

struct Request {
  Question question;
  std::string platform;  // empty for the probe's default, which kListDevices then names
  std::string library;
  std::string device;
  std::uint64_t memory_budget = 0;
  // Sent only in the first request to a probe of protocol 1. Newer probes get their variables in
  // the greeting (probe/greeting.h).
  std::map<std::string, std::string> environment;
  bool draws = true;  // as in the renderer file
};

// An environment variable that chooses a driver, as a probe found it.
struct DriverVariable {
  std::string value;
  std::string ignored;  // the evidence that it had no effect; empty if there is none
  std::string doubt;    // something wrong with it that may be harmless, such as a missing folder
};
using DriverVariables = std::map<std::string, DriverVariable>;

struct Reply {
  std::optional<NoAnswer> no_answer;  // if set, the step gave nothing
  std::vector<std::string> devices;
  RendererFacts facts;  // what the step found; a context always comes with its strings
  Outcome outcome;      // kCreateFramebuffer and kRunCase
  std::string stray_output;
  DriverVariables driver_variables;  // kOpenContext
};

// What a live renderer has answered beyond its facts.
struct LiveAnswers {
  std::map<Question, Outcome> outcomes;  // has every question that was asked
  std::string stray_output;              // the first text that the driver printed to stdout
};

}  // namespace glgate
