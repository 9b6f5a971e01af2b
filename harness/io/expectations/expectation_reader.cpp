#include "io/expectations/expectation_reader.h"

#include "base/fmt.h"
#include "base/text.h"
#include "io/expectations/expectation_file.h"
#include "io/expectations/expectation_path.h"
#include "io/snapshots/misplaced_snapshot.h"
#include "io/text/text_file.h"
#include "io/tree/fields.h"
#include "io/tree/yaml.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxExtendsDepth = 64;

Expectation AsExpectation(const ExpectationFile& file, const ExpectationPath& path) {
  Expectation expectation{Identifier(file.name.empty() ? StemOf(path.shown) : file.name),
                          file.context_location,
                          file.contexts,
                          file.rules.Rules(),
                          file.premises,
                          file.version_warnings};
  if (expectation.rules.empty() && expectation.contexts.empty()) {
    throw InputError(file.context_location, "the file requires nothing");
  }
  if (expectation.name.empty()) expectation.name = "expectation";
  if (expectation.contexts.empty()) expectation.contexts = {{ContextKind::kGl}};
  for (WantedContext& context : expectation.contexts) context.as_recorded = path.is_shipped;
  return expectation;
}

}  // namespace

class ExpectationReader::Files {
 public:
  const ExpectationFile& Load(const ExpectationPath& path) {
    auto found = loaded_.find(path.identity);
    if (found == loaded_.end()) {
      Loaded loaded;
      paths.push_back(path.path);
      loaded.errors.Try([&] { loaded.file = Parse(ReadTextFile(path.path, kMaxYamlBytes), path); });
      found = loaded_.emplace(path.identity, std::move(loaded)).first;
    }
    found->second.errors.ThrowIfAny();
    return found->second.file;
  }

  ExpectationFile Parse(std::string_view text, const ExpectationPath& path) {
    ErrorList errors;
    ExpectationFile file;
    chain_.push_back(path);
    errors.Try([&] {
      file = ReadExpectationFile(
          ParseYaml(text, path.shown, errors), path,
          [&](const Node& item) -> const ExpectationFile& { return Load(FindParent(item, path)); });
    });
    chain_.pop_back();
    if (!errors.IsEmpty()) RefuseSnapshot(text, path.shown);
    errors.ThrowIfAny();
    warnings.insert(warnings.end(), file.warnings.begin(), file.warnings.end());
    return file;
  }

  std::vector<Diagnostic> warnings;
  std::vector<std::string> paths;

 private:
  struct Loaded {
    ExpectationFile file;
    ErrorList errors;
  };

  ExpectationPath FindParent(const Node& item, const ExpectationPath& child) const {
    ExpectationPath parent;
    try {
      parent = FindExpectation(WordsOf(item), &child);
    } catch (const std::invalid_argument& error) {
      Refuse(item, error.what());
    }
    std::string cycle;
    for (const ExpectationPath& link : chain_) {
      if (!cycle.empty() || link.identity == parent.identity) cycle += link.shown + " -> ";
    }
    if (!cycle.empty()) Refuse(item, "`extends` makes a cycle: " + cycle + parent.shown);
    if (chain_.size() >= kMaxExtendsDepth) {
      Refuse(item, fmt::format("`extends` goes deeper than the limit of {}", kMaxExtendsDepth));
    }
    return parent;
  }

  std::map<std::string, Loaded> loaded_;
  std::vector<ExpectationPath> chain_;  // the files being read, outermost first
};

ExpectationReader::ExpectationReader() : files_(std::make_unique<Files>()) {}

ExpectationReader::~ExpectationReader() = default;

Expectation ExpectationReader::Read(const std::string& name) {
  const ExpectationPath path = FindNamedExpectation(name);
  return AsExpectation(files_->Load(path), path);
}

Expectation ExpectationReader::Parse(std::string_view text, const std::string& path) {
  const ExpectationPath as_file{path, path, path};
  return AsExpectation(files_->Parse(text, as_file), as_file);
}

const std::vector<Diagnostic>& ExpectationReader::warnings() const { return files_->warnings; }

const std::vector<std::string>& ExpectationReader::paths() const { return files_->paths; }

}  // namespace glgate
