#pragma once

#include <span>
#include <string>

#include "gate/renderers.h"
#include "model/expectation.h"
#include "model/waiver.h"

namespace glgate {

// These digests change with anything that could change a verdict. They are made from what the files
// mean, so a comment, a line ending or the folder of a checkout does not change them.
std::string DigestOfRequirements(const Expectation& expectation);
std::string DigestOfInputs(std::span<const Waiver> waivers, const Renderers& renderers);

}  // namespace glgate
