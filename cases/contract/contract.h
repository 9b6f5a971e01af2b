// Contract cases: does the driver answer its queries as the specification says that it will?
// To add one, write a function in the file for its subject, declare it here, and add a row to
// contract.cpp. The row says where the case applies, so the function need not check that.
#pragma once

#include <vector>

#include "cases/toolkit/needs.h"
#include "probe/case.h"

namespace glgate {

std::vector<Case> ContractCases();

namespace contract {

// strings.cpp
Outcome StringsExist(const LiveContext& context);
Outcome StringsAreStable(const LiveContext& context);

// version.cpp
Outcome VersionFormat(const LiveContext& context);
Outcome VersionNumbers(const LiveContext& context);
Outcome ProfileMask(const LiveContext& context);
Outcome GlslVersionFormat(const LiveContext& context);
Outcome GlslVersion(const LiveContext& context);

// glsl_list.cpp
Outcome GlslVersionList(const LiveContext& context);

// extensions.cpp
Outcome ExtensionsByIndex(const LiveContext& context);
Outcome ExtensionString(const LiveContext& context);
Outcome ExtensionListsAgree(const LiveContext& context);

// bad_queries.cpp
Outcome ErrorClears(const LiveContext& context);
Outcome BadName(const LiveContext& context);
Outcome BadIndex(const LiveContext& context);
Outcome ExtensionStringRefused(const LiveContext& context);

// limits.cpp
Outcome LimitsAnswer(const LiveContext& context);
Outcome LimitSigns(const LiveContext& context);
Need NeedVectorsAndComponents();
Outcome VectorsMatchComponents(const LiveContext& context);
Need NeedAlignment();
Outcome Alignments(const LiveContext& context);

// getters.cpp
Outcome GettersAgree(const LiveContext& context);

// format_queries.cpp
Outcome FormatQueries(const LiveContext& context);
Outcome FormatSampleCounts(const LiveContext& context);

// read_format.cpp
Outcome ReadFormat(const LiveContext& context);

// compressed_formats.cpp
Outcome CompressedFormatList(const LiveContext& context);
Outcome CompressedBlockSizes(const LiveContext& context);
Outcome CompressedNotRenderable(const LiveContext& context);

// entry_points.cpp
Outcome VersionEntryPoints(const LiveContext& context);
Outcome ExtensionEntryPoints(const LiveContext& context);

}  // namespace contract
}  // namespace glgate
