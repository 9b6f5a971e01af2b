#pragma once

#include <map>

#include "model/probe_message.h"
#include "probe/case.h"
#include "probe/opened_context.h"

namespace glgate {

// The code from cases/ that a session runs. It is passed in, since cases/ depends on this layer.
struct LiveChecks {
  std::vector<Case> cases;
  // Draws, and asks the platform whether the GPU did the work. Nothing if it cannot tell.
  std::optional<bool> (*draws_on_gpu)(const LiveContext& live, Context& context) = nullptr;
  // Creates a texture and a framebuffer of the format, to learn all that the driver claims of it.
  FormatSupport (*try_format)(const LiveContext& live, const Format& format) = nullptr;
};

// The probe's side of the conversation, for one device. It opens the platform, the device and each
// context when a request first needs them.
class ProbeSession {
 public:
  explicit ProbeSession(LiveChecks checks) : checks_(std::move(checks)) {}

  Reply Answer(const Request& request);

 private:
  Platform& UsePlatform(const Request& request);
  Device& UseDevice(const Request& request);
  OpenedContext& UseContext(const Request& request);
  void AnswerAboutDevice(const Request& request, Reply& reply);
  void AnswerInContext(const Request& request, Reply& reply);
  const Case* FindCase(std::string_view key_text) const;

  LiveChecks checks_;
  std::string platform_name_;
  std::unique_ptr<Platform> platform_;
  std::unique_ptr<Device> device_;
  RendererFacts device_facts_;
  std::map<ContextKind, OpenedContext> contexts_;
  std::optional<ContextKind> current_;
};

}  // namespace glgate
