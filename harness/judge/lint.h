// Warnings about what is legal, but probably a mistake.
#pragma once

#include "judge/checks.h"
#include "model/waiver.h"

namespace glgate {

std::vector<Diagnostic> LintExpectation(const Expectation& expectation,
                                        std::span<const Check> checks);

std::vector<Diagnostic> LintWaivers(std::span<const Waiver> waivers,
                                    std::span<const CaseDeclaration> cases);

}  // namespace glgate
