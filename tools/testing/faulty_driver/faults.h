// A new fault is a function and a row in the file for its subject. A new subject is a file, a
// line here and a name in faults.cpp.
#pragma once

#include <string_view>
#include <vector>

#include "faulty_driver/arguments.h"

namespace glgate::faulty {

struct FaultKind {
  std::string_view usage;  // "limit:NAME:VALUE": the fault's name is the first word
  void (*inject)(Arguments& arguments);
};

std::vector<FaultKind> CapacityFaults();
std::vector<FaultKind> ContextFaults();
std::vector<FaultKind> DrawingFaults();
std::vector<FaultKind> LimitFaults();
std::vector<FaultKind> LoaderFaults();
std::vector<FaultKind> ProcessFaults();
std::vector<FaultKind> StringFaults();

// Injects `name[:argument...]`. Throws std::invalid_argument, with the right usage.
void Inject(std::string_view description);

// For faults of other subjects: every getter of the limit gives this value.
void OverrideLimit(const Limit& limit, const Numbers& value);

}  // namespace glgate::faulty
