#pragma once

#include <functional>

#include "io/tree/node.h"
#include "results/merge.h"

namespace glgate {

// Called for each JSON file that is not the result of a check. Returns false if it does not know
// the format either, and throws InputError for a bad file.
using OtherResultReader = std::function<bool(const Node& root, const std::string& file)>;

// Goes on after a bad file, so that the report can name it. A copy of an earlier file is left out.
// Throws InputError if no file can be read.
ResultFiles ReadResultFiles(std::span<const std::string> paths,
                            const OtherResultReader& read_other);

}  // namespace glgate
