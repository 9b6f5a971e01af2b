#include "probe/session.h"

#include <utility>

#include "os/environment.h"
#include "os/library.h"
#include "platform/device_choice.h"
#include "probe/driver_paths.h"
#include "probe/framebuffer_trial.h"
#include "probe/overrides.h"
#include "probe/protocol.h"
#include "probe/read_capability.h"

namespace glgate {

Reply ProbeSession::Answer(const Request& request) {
  for (const auto& [name, value] : request.environment) os::SetVariable(name, value);
  Reply reply;
  try {
    if (request.question.step <= Step::kStartDevice) {
      AnswerAboutDevice(request, reply);
    } else {
      AnswerInContext(request, reply);
    }
  } catch (const LibraryMissing& missing) {
    // A context that lacks only a library to call it through is not one that the driver refused.
    const bool in_context = request.question.step > Step::kStartDevice;
    reply = {.no_answer =
                 NoAnswer{in_context ? Verdict::kUnknown : Verdict::kFail, missing.what()}};
  } catch (const Unavailable& refusal) {
    reply = {.no_answer = NoAnswer{Verdict::kFail, refusal.what()}};
  }
  if (request.question.step == Step::kListDevices) reply.facts.platform = platform_name_;
  return reply;
}

Platform& ProbeSession::UsePlatform(const Request& request) {
  if (!platform_) {
    platform_name_ = request.platform;
    platform_ = OpenPlatformOrDefault(platform_name_, request.library);
  }
  return *platform_;
}

Device& ProbeSession::UseDevice(const Request& request) {
  if (!device_) {
    std::unique_ptr<Device> device = UsePlatform(request).Start(request.device);
    device_facts_ = device->Describe();
    device_facts_.overrides = OverridesIn(os::Environment());
    device_ = std::move(device);
  }
  return *device_;
}

OpenedContext& ProbeSession::UseContext(const Request& request) {
  const ContextKind kind = request.question.context;
  Device& device = UseDevice(request);
  const bool is_current = std::exchange(current_, std::nullopt) == kind;
  auto found = contexts_.find(kind);
  if (found == contexts_.end()) {
    found = contexts_.emplace(kind, OpenContext(device, device_facts_, kind)).first;
  } else if (!is_current) {
    found->second.context->MakeCurrent();
  }
  current_ = kind;
  return found->second;
}

void ProbeSession::AnswerAboutDevice(const Request& request, Reply& reply) {
  if (request.question.step == Step::kListDevices) {
    reply.devices = UsePlatform(request).ListDevices();
  } else if (request.question.step == Step::kInspectDevice) {
    reply.facts = InspectDevice(UsePlatform(request), request.device);
  } else {
    UseDevice(request);
    reply.facts = device_facts_;
  }
}

void ProbeSession::AnswerInContext(const Request& request, Reply& reply) {
  const Question& question = request.question;
  OpenedContext& opened = UseContext(request);
  LiveContext& live = opened.live;
  live.draws = request.draws;
  if (question.step != Step::kOpenContext && ExtensionsOf(live.facts) == nullptr)
    ReadExtensions(live);
  // Every reply has the context's strings, so that glgate notices another driver after a restart.
  ContextFacts& found = reply.facts.contexts.emplace_back(ContextFacts{.kind = question.context});
  for (const auto& [capability, fact] : live.facts.values) {
    if (capability->getter == Getter::kString) found.values[capability] = fact;
  }
  if (question.step == Step::kOpenContext) {
    reply.driver_variables = InspectDriverVariables(os::Environment(), os::LoadedLibraries(),
                                                    device_facts_.window_system);
    return;
  }

  if (question.step == Step::kRead) {
    const Capability* capability = FindCapability(question.name);
    if (capability == nullptr) {
      reply = CannotAskReply();
    } else if (capability->getter == Getter::kTestDraw) {
      if (const std::optional<bool> on_gpu = checks_.draws_on_gpu(live, *opened.context))
        Record(found.values, *capability, *on_gpu);
    } else {
      if (capability->getter == Getter::kFormat && live.Has(*capability))
        Record(live.facts.values, *capability, checks_.try_format(live, *capability));
      if (!live.facts.values.contains(capability)) ReadCapability(live, *capability);
      if (live.facts.values.contains(capability))
        found.values[capability] = live.facts.values[capability];
    }
  } else if (question.step == Step::kCreateFramebuffer) {
    current_.reset();
    reply.outcome =
        TryFramebuffer(*device_, device_facts_, question.context, question.buffers).outcome;
  } else {
    const Case* live_case = FindCase(question.name);
    if (live_case == nullptr) {
      reply = CannotAskReply();
      return;
    }
    reply.outcome = live_case->run(live, {request.memory_budget});
    if (IsFailure(reply.outcome.verdict)) {
      current_.reset();
      contexts_.erase(question.context);
    }
  }
}

const Case* ProbeSession::FindCase(std::string_view key_text) const {
  const std::optional<Key> key = ParseKey(key_text);
  for (const Case& it : checks_.cases) {
    if (it.key == key) return &it;
  }
  return nullptr;
}

}  // namespace glgate
