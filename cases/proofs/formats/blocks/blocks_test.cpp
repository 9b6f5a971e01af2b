#include "cases/proofs/formats/blocks/blocks.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <cstddef>

namespace glgate::blocks {
namespace {

FormatLayout CompressedLayout(Codec codec, std::string_view channels, BlockSize block,
                              Encoding encoding = Encoding::kUnorm) {
  return {.channels = channels, .encoding = encoding, .block = block, .codec = codec};
}

std::vector<FormatLayout> LayoutsOfEveryCodec() {
  std::vector<FormatLayout> all = {
      CompressedLayout(Codec::kDxt1, "rgb", {4, 4, 8}),
      CompressedLayout(Codec::kDxt1, "rgba", {4, 4, 8}),
      CompressedLayout(Codec::kDxt3, "rgba", {4, 4, 16}),
      CompressedLayout(Codec::kDxt5, "rgba", {4, 4, 16}),
      CompressedLayout(Codec::kBptc, "rgba", {4, 4, 16}),
      CompressedLayout(Codec::kBptcFloat, "rgb", {4, 4, 16}, Encoding::kFloat),
      CompressedLayout(Codec::kBptcFloat, "rgb", {4, 4, 16}, Encoding::kUfloat),
      CompressedLayout(Codec::kEtc1, "rgb", {4, 4, 8}),
      CompressedLayout(Codec::kEtc2, "rgb", {4, 4, 8}),
      CompressedLayout(Codec::kEtc2Punchthrough, "rgba", {4, 4, 8}),
      CompressedLayout(Codec::kEtc2Eac, "rgba", {4, 4, 16}),
  };
  for (const Codec codec : {Codec::kRgtc, Codec::kEac}) {
    for (const Encoding encoding : {Encoding::kUnorm, Encoding::kSnorm}) {
      all.push_back(CompressedLayout(codec, "r", {4, 4, 8}, encoding));
      all.push_back(CompressedLayout(codec, "rg", {4, 4, 16}, encoding));
    }
  }
  for (const int width : {4, 5, 6, 8, 10, 12}) {
    all.push_back(CompressedLayout(Codec::kAstc, "rgba", {width, width, 16}));
  }
  all.push_back(CompressedLayout(Codec::kAstc, "rgba", {10, 5, 16}, Encoding::kSrgb));
  return all;
}

void ExpectUnorm8Texel(const std::array<double, 4>& texel, const std::array<int, 4>& expected) {
  for (int c = 0; c < 4; ++c) EXPECT_NEAR(texel[c] * 255, expected[c], 1e-9) << "channel " << c;
}

TEST(CompressedBlocks, AnUncompressedFormatHasNone) { EXPECT_TRUE(BlocksOf({}).empty()); }

TEST(CompressedBlocks, HaveTheSizeOfTheirFormat) {
  for (const FormatLayout& layout : LayoutsOfEveryCodec()) {
    const auto all = BlocksOf(layout);
    EXPECT_FALSE(all.empty());
    EXPECT_LE(all.size(), layout.codec == Codec::kAstc ? 4u : 8u);
    for (const CompressedBlock& block : all) {
      SCOPED_TRACE(block.mode);
      EXPECT_EQ(std::ssize(block.bytes), layout.block.bytes);
      EXPECT_EQ(std::ssize(block.texels), layout.block.width * layout.block.height);
      EXPECT_GT(block.tolerance, 0);
      EXPECT_LT(block.tolerance, 0.05);
    }
  }
}

TEST(CompressedBlocks, TheFirstShowsFilteringAndTransposition) {
  for (const FormatLayout& layout : LayoutsOfEveryCodec()) {
    const CompressedBlock block = BlocksOf(layout).front();
    SCOPED_TRACE(block.mode);
    const double right = block.texels[1][0];
    EXPECT_GT(std::abs(right - block.texels[0][0]), 0.25);
    EXPECT_GT(std::abs(right - block.texels[layout.block.width][0]), 2 * block.tolerance);
  }
}

TEST(CompressedBlocks, OnlySignedFormatsHaveNegativeValues) {
  for (const FormatLayout& layout : LayoutsOfEveryCodec()) {
    const bool is_signed =
        layout.encoding == Encoding::kSnorm || layout.encoding == Encoding::kFloat;
    for (const CompressedBlock& block : BlocksOf(layout)) {
      const auto is_negative = [](const auto& texel) { return std::ranges::min(texel) < 0; };
      EXPECT_EQ(std::ranges::any_of(block.texels, is_negative), is_signed) << block.mode;
    }
  }
}

TEST(CompressedBlocks, Dxt1BlackIsTransparentOnlyWithAlpha) {
  const CompressedBlock rgb = BlocksOf(CompressedLayout(Codec::kDxt1, "rgb", {4, 4, 8}))[1];
  const CompressedBlock rgba = BlocksOf(CompressedLayout(Codec::kDxt1, "rgba", {4, 4, 8}))[1];
  EXPECT_EQ(rgb.bytes, rgba.bytes);
  EXPECT_EQ(rgb.bytes[4], 0b10'01'11'00);  // The first row has the codes 0, 3, 1 and 2.
  ExpectUnorm8Texel(rgb.texels[1], {0, 0, 0, 255});
  ExpectUnorm8Texel(rgba.texels[1], {0, 0, 0, 0});
  EXPECT_DOUBLE_EQ(rgb.texels[3][0], (7 + 28) / 2.0 / 31);
}

TEST(CompressedBlocks, SignedRgtcInterpolatesAcrossZero) {
  const auto all = BlocksOf(CompressedLayout(Codec::kRgtc, "r", {4, 4, 8}, Encoding::kSnorm));
  EXPECT_EQ(all[0].bytes[1], 256 - 100);
  EXPECT_NEAR(all[0].texels[1][0], (75 - 6 * 100) / 7.0 / 127, 1e-12);
  EXPECT_EQ(all[1].texels[7][0], -1);
}

TEST(CompressedBlocks, BptcAppendsThePBit) {
  const CompressedBlock block = BlocksOf(CompressedLayout(Codec::kBptc, "rgba", {4, 4, 16}))[0];
  ExpectUnorm8Texel(block.texels[0], {230, 150, 50, 70});
  ExpectUnorm8Texel(block.texels[1], {41, 91, 211, 241});
}

TEST(CompressedBlocks, BptcFloatExceedsOne) {
  // 550 unquantizes to 35232, and 31/64 of that is 17065: exponent 16 and mantissa 681.
  const auto all =
      BlocksOf(CompressedLayout(Codec::kBptcFloat, "rgb", {4, 4, 16}, Encoding::kUfloat));
  EXPECT_EQ(all[0].texels[0][0], 2 * (1 + 681 / 1024.0));
}

TEST(CompressedBlocks, EtcAddsTheModifierToItsSubblock) {
  const auto all = BlocksOf(CompressedLayout(Codec::kEtc1, "rgb", {4, 4, 8}));
  ExpectUnorm8Texel(all[0].texels[1], {204 - 60, 136 - 60, 85 - 60, 255});
  ExpectUnorm8Texel(all[0].texels[2], {68 + 29, 170 + 29, 221 + 29, 255});
  ExpectUnorm8Texel(all[1].texels[2], {255, 136 + 60, 85 + 60, 255});
}

TEST(CompressedBlocks, EacKeepsElevenBits) {
  // Section C.1.5 works through this base, table and multiplier with index 3.
  const CompressedBlock block = BlocksOf(CompressedLayout(Codec::kEac, "r", {4, 4, 8}))[1];
  EXPECT_DOUBLE_EQ(block.texels[4][0], 818 / 2047.0);
}

TEST(CompressedBlocks, AstcInfillDependsOnTheWidth) {
  // The grid starts with the weights 0 and 64. Texel 1 is on the second in a block 4 wide, and 7/16
  // of the way to it in a block 8 wide, where red is (225.5 * 36 + 50.5 * 28) / 64 = 148.9.
  const auto red = [](int width) {
    return BlocksOf(CompressedLayout(Codec::kAstc, "rgba", {width, width, 16}, Encoding::kSrgb))[1]
        .texels[1][0];
  };
  EXPECT_DOUBLE_EQ(red(4), 50 / 255.0);
  EXPECT_DOUBLE_EQ(red(8), 148 / 255.0);
}

}  // namespace
}  // namespace glgate::blocks
