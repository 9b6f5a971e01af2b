// What is known of each capability.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <variant>

#include "base/number.h"
#include "base/truth.h"
#include "model/capability.h"
#include "model/extension_set.h"
#include "model/format_support.h"
#include "model/verdict.h"

namespace glgate {

// Why something that was asked for is missing.
struct NoAnswer {
  // The causes that glgate acts on. `reason` is only ever shown.
  enum class Cause { kOther, kContextLost, kProbeCannotAsk };

  // kFail: the driver refused. kCrash, kTimeout: it did not answer. kUnknown: it was never asked.
  Verdict verdict = Verdict::kFail;
  std::string reason;
  Cause cause = Cause::kOther;

  bool operator==(const NoAnswer&) const = default;
};

template <>
struct EnumNames<NoAnswer::Cause> {
  static constexpr std::string_view kNames[] = {"other", "context-lost", "probe-cannot-ask"};
};

struct ExtensionList {
  ExtensionSet names;
  bool complete = true;  // a list that was cut short proves no absence
  ExtensionSet absent;   // the names that an incomplete list's source asked about and did not find

  bool operator==(const ExtensionList&) const = default;
};

// Keeps a list on the heap. Held in place, it would make every Value ten times as large.
class SharedList {
 public:
  SharedList(ExtensionList list) : list_(std::make_shared<const ExtensionList>(std::move(list))) {}

  const ExtensionList& get() const { return *list_; }
  bool operator==(const SharedList& other) const { return get() == other.get(); }

 private:
  std::shared_ptr<const ExtensionList> list_;
};

// The capability's shape decides which type it is. std::monostate is no value.
using Value = std::variant<std::monostate, Numbers, bool, std::string, SharedList, FormatSupport>;

// A value, or the reason why there is none. An extension list that was only partly read has both.
struct Fact {
  Value value;
  std::optional<NoAnswer> no_answer;

  bool operator==(const Fact&) const = default;
};

// In the order of the catalogue. A capability that is not here was not recorded.
using Values = std::map<const Capability*, Fact>;

// Replaces whatever was known of the capability. Recording no value forgets it.
void Record(Values& values, const Capability& capability, Value value);
void RecordNoAnswer(Values& values, const Capability& capability, NoAnswer no_answer);

// Each of these returns null for what was not recorded.
template <typename Type>
const Type* FindValue(const Values& values, const Capability& capability) {
  const auto found = values.find(&capability);
  return found == values.end() ? nullptr : std::get_if<Type>(&found->second.value);
}
const ExtensionList* FindList(const Values& values, const Capability& capability);
const NoAnswer* FindNoAnswer(const Values& values, const Capability& capability);

// For a capability whose shape is a version. Nothing if it was not recorded or holds no version.
std::optional<Version> FindVersion(const Values& values, const Capability& capability);
// "3.3", or "3.30" for GLSL.
std::string VersionText(const Capability& capability, Version version);

// `list` is null if it was not recorded.
Truth HasExtension(const ExtensionList* list, std::string_view name);

}  // namespace glgate
