#include "model/extension_set.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

#include "base/text.h"
#include "base/word_scan.h"
#include "model/extension_ids.h"

namespace glgate {
namespace {

constexpr std::string_view kWhiteSpace = " \t\n\v\f\r";

// A registered name, or one that differs from it as little as names can.
std::string RandomName(std::mt19937& random) {
  std::string name(RegisteredExtensions()[random() % RegisteredExtensions().size()]);
  const std::size_t at = random() % name.size();
  switch (random() % 8) {
    case 0:
      return name.substr(0, at + 1);
    case 1:
      return name.substr(at);
    case 2:
      return name + std::string(1 + random() % 80, name.back());
    case 3:
      name[at] = static_cast<char>(random());
      return name;
    case 4:
      return "W" + name;
    default:
      return name;
  }
}

TEST(ExtensionSet, AgreesWithAPlainSetOnRandomLists) {
  for (unsigned seed = 0; seed < 300; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    std::string list;
    for (std::size_t left = random() % (seed % 50 == 0 ? 5000 : 200); left > 0; --left) {
      list.append(random() % 3, kWhiteSpace[random() % kWhiteSpace.size()]);
      list += RandomName(random);
    }
    const std::vector<std::string_view> words = Split(list, kWhiteSpace);
    const std::set<std::string_view> reference(words.begin(), words.end());

    // In a buffer of its exact size, so that the sanitizers see any read past its end.
    const std::vector<char> exact(list.begin(), list.end());
    const ExtensionSet set = ExtensionSet::Parse({exact.data(), exact.size()});
    ASSERT_EQ(set.Names(), std::vector(reference.begin(), reference.end()));
    for (const std::string_view name : reference) ASSERT_TRUE(set.Has(name)) << name;
    for (int i = 0; i < 300; ++i) {
      const std::string name = RandomName(random);
      ASSERT_EQ(set.Has(name), reference.contains(name)) << name;
    }
    ASSERT_TRUE(set == ExtensionSet::Of(std::vector<std::string>(words.rbegin(), words.rend())));
  }
}

TEST(ExtensionSet, GivesEachRegisteredNameItsOwnId) {
  ExtensionSet set;
  std::uint16_t index = 0;
  for (const std::string_view name : RegisteredExtensions()) {
    const auto id = static_cast<ExtensionId>(index++);
    ASSERT_FALSE(set.Has(id) || set.Has(name)) << name;
    set.Insert(name);
    ASSERT_TRUE(set.Has(id) && set.Has(name)) << name;
  }
  EXPECT_TRUE(ExtensionSet::Parse("GL_KHR_debug").Has(ExtensionId::kGL_KHR_debug));
}

TEST(ExtensionSet, TellsARegisteredNameFromOneThatDiffersInAnyByte) {
  ExtensionSet all;
  for (const std::string_view name : RegisteredExtensions()) all.Insert(name);
  for (const std::string_view name : RegisteredExtensions()) {
    for (std::size_t at = 0; at <= name.size(); ++at) {
      ASSERT_FALSE(all.Has(std::string(name).replace(at, 1, 1, '\0'))) << name << " at " << at;
    }
  }
}

TEST(ExtensionSet, HasNoEmptyNameAndKeepsWhiteSpaceInANameGivenAlone) {
  const std::string names[] = {"", "GL_A GL_B"};
  const ExtensionSet set = ExtensionSet::Of(names);
  EXPECT_EQ(set.Names(), std::vector<std::string_view>{"GL_A GL_B"});
  EXPECT_FALSE(set.Has(""));
  EXPECT_TRUE(ExtensionSet::Parse({}) == ExtensionSet());
}

TEST(ExtensionSet, DiffersByAnUnregisteredName) {
  EXPECT_FALSE(ExtensionSet::Parse("GL_A") == ExtensionSet::Parse("GL_B"));
  EXPECT_FALSE(ExtensionSet::Parse("GL_A") == ExtensionSet::Parse("GL_A GL_B"));
}

// Checks a set of every second name, and that the order of insertion and repeats do not matter.
void ExpectHoldsEverySecond(const std::vector<std::string>& names) {
  std::vector<std::string> members;
  for (std::size_t i = 0; i < names.size(); i += 2) members.push_back(names[i]);
  ExtensionSet set = ExtensionSet::Of(members);
  for (std::size_t i = 0; i < names.size(); ++i) {
    ASSERT_EQ(set.Has(names[i]), i % 2 == 0) << names[i];
  }
  for (const std::string& name : members) set.Insert(name);
  EXPECT_EQ(set.Names().size(), members.size());
  EXPECT_TRUE(set == ExtensionSet::Of(std::vector(members.rbegin(), members.rend())));
}

TEST(ExtensionSet, TellsApartNamesWithOneHash) {
  // The hash counts a byte of the middle block twice as much as that of the first.
  std::vector<std::string> names;
  for (int step = 0; step < 40; ++step) {
    std::string& name = names.emplace_back(48, 'x');
    name[0] = static_cast<char>('!' + 2 * step);
    name[16] = static_cast<char>('z' - step);
  }
  ExpectHoldsEverySecond(names);
  // These make the table grow afterwards.
  for (int i = 0; i < 600; ++i) names.push_back("GL_ACME_feature_" + std::to_string(i));
  ExpectHoldsEverySecond(names);
}

TEST(ExtensionSet, HoldsMoreNamesThanASlotCanNumber) {
  std::vector<std::string> names;
  names.reserve(40'000 + RegisteredExtensions().size());
  for (int i = 0; i < 40'000; ++i) names.push_back("GL_ACME_" + std::to_string(i));
  for (const std::string_view name : RegisteredExtensions()) names.emplace_back(name);
  ExpectHoldsEverySecond(names);
}

TEST(ExtensionSet, TellsAnUnregisteredNameFromOneThatDiffersInAnyByteOrInLength) {
  for (std::size_t size = 1; size <= 70; ++size) {
    const std::string name(size, 'x');
    const ExtensionSet set = ExtensionSet::Parse(name);
    ASSERT_TRUE(set.Has(name)) << size;
    ASSERT_FALSE(set.Has(name + 'x') || set.Has(name.substr(1))) << size;
    for (std::size_t at = 0; at < size; ++at) {
      ASSERT_FALSE(set.Has(std::string(name).replace(at, 1, "y"))) << size << " at " << at;
    }
  }
}

TEST(WordScan, ReversesBytesForBigEndianMachines) {
  EXPECT_EQ(ReverseBytes(0x0102030405060788), 0x8807060504030201);
}

TEST(WordScan, BothWaysFindEveryByteValueInEveryPlace) {
  for (const char background : {'x', ' ', '\0', '\xff'}) {
    for (std::size_t at = 0; at < kScanBytes; ++at) {
      for (int value = 0; value < 256; ++value) {
        std::string block(kScanBytes, background);
        block[at] = static_cast<char>(value);
        std::uint64_t expected = IsSpace(background) ? ~std::uint64_t{0} : 0;
        if (IsSpace(block[at]) != IsSpace(background)) expected ^= std::uint64_t{1} << at;
        ASSERT_EQ(SpaceBits(block.data()), expected) << value << " at " << at;
        ASSERT_EQ(PortableSpaceBits(block.data()), expected) << value << " at " << at;
      }
    }
  }
}

TEST(WordScan, EndsTheLastWordAtAnyLength) {
  for (std::size_t size = 1; size <= 3 * kScanBytes; ++size) {
    const std::string word(size, 'x');
    EXPECT_EQ(ExtensionSet::Parse(word).Names(), std::vector<std::string_view>{word});
  }
}

}  // namespace
}  // namespace glgate
