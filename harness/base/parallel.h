#pragma once

#include <cstddef>
#include <functional>

namespace glgate {

// The number of threads that `jobs` stands for.
std::size_t ThreadsFor(int jobs);

// Calls `work` with each index below `count`, on up to `jobs` threads; 0 means one for each core.
// If `work` throws, the exception is rethrown after every thread has ended.
void ParallelFor(std::size_t count, int jobs, const std::function<void(std::size_t)>& work);

}  // namespace glgate
