#pragma once

#include <span>
#include <vector>

#include "remote/probe_client.h"

namespace glgate {

// Like ProbeClient::Ask, but the twins take their share of the light questions, at the same time.
std::vector<Reply> AskTogether(ProbeClient& probe, std::span<ProbeClient> twins,
                               std::span<const Question> questions);

}  // namespace glgate
