// To add a fault, write a function in the file for its subject and list it at the end of that file.
// To add such a file, declare its list here and add it to kFaultLists in faults.cpp.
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
std::vector<FaultKind> FormatFaults();
std::vector<FaultKind> LimitFaults();
std::vector<FaultKind> LoaderFaults();
std::vector<FaultKind> MemoryFaults();
std::vector<FaultKind> ProcessFaults();
std::vector<FaultKind> StringFaults();

// Injects the fault `name[:argument...]`. Throws std::invalid_argument, with the fault's usage, if
// the description is invalid.
void Inject(std::string_view description);

// Makes every getter of the limit return this value.
void OverrideLimit(const Limit& limit, const Numbers& value);

}  // namespace glgate::faulty
