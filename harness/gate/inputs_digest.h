#pragma once

#include <span>
#include <string>

#include "gate/renderers.h"
#include "model/expectation.h"
#include "model/waiver.h"

namespace glgate {

// Changes with anything in a gate's files that could change a verdict. It is made from what the
// files mean, so a comment, a line ending or the folder of a checkout does not change it.
std::string DigestOfInputs(std::span<const Expectation> expectations,
                           std::span<const Waiver> waivers, const Renderers& renderers);

}  // namespace glgate
