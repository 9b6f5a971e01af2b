#include "faulty_driver/faults.h"

#include <fmt/core.h>

#include <stdexcept>

namespace glgate::faulty {
namespace {

constexpr std::vector<FaultKind> (*kSubjects[])() = {
    CapacityFaults, ContextFaults, DrawingFaults, LimitFaults,
    LoaderFaults,   ProcessFaults, StringFaults,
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
  std::string known;
  for (const auto subject : kSubjects) {
    for (const FaultKind& kind : subject()) {
      if (kind.usage.substr(0, kind.usage.find_first_of(":[")) == name) {
        InjectKind(kind, arguments);
        return;
      }
      known += fmt::format("\n  {}", kind.usage);
    }
  }
  throw std::invalid_argument("unknown fault. These are known:" + known);
}

}  // namespace glgate::faulty
