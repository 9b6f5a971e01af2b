#include "faulty_driver/faults.h"

#include <stdexcept>

#include "base/fmt.h"

namespace glgate::faulty {
namespace {

constexpr std::vector<FaultKind> (*kFaultLists[])() = {
    CapacityFaults, ContextFaults, DrawingFaults, FormatFaults, LimitFaults,
    LoaderFaults,   MemoryFaults,  ProcessFaults, StringFaults,
};

void InjectKind(const FaultKind& kind, Arguments& arguments) {
  try {
    kind.inject(arguments);
    if (!arguments.Empty()) throw std::invalid_argument("too many arguments");
  } catch (const std::invalid_argument& error) {
    throw std::invalid_argument(fmt::format("{}\nusage: {}", error.what(), kind.usage));
  }
}

}  // namespace

void Inject(std::string_view description) {
  Arguments arguments(description);
  const std::string name = arguments.TakeWord();
  const auto name_of = [](const FaultKind& kind) {
    return kind.usage.substr(0, kind.usage.find_first_of(":["));
  };
  std::string known;  // on one line, as glgate shows only the last lines of a probe that crashed
  for (const auto list : kFaultLists) {
    for (const FaultKind& kind : list()) {
      if (name_of(kind) == name) {
        InjectKind(kind, arguments);
        return;
      }
      known += fmt::format(" {}", name_of(kind));
    }
  }
  throw std::invalid_argument("unknown fault. These are known:" + known);
}

}  // namespace glgate::faulty
