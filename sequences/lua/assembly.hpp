// Builds a sequence from what its script declared, checking each declaration on the way.
#pragma once

#include "sequences/definition/review.hpp"
#include "sequences/lua/loader.hpp"
#include "sequences/lua/script.hpp"

namespace firstpass::lua {

/// One call of `sequence`, `group`, `step` or a standard step.
struct Declaration {
  std::string kind;
  Value settings;
  Place place;
};

struct Declared {
  std::shared_ptr<Script> script;
  const std::vector<Declaration>& declarations;
  std::size_t root;
  const std::vector<db::SourceFile>& files;
  const Circumstances& circumstances;
  const FileReader& read;
};

/// Whatever it returns is sound only if it adds no error to `problems`.
std::optional<Sequence> assemble(const Declared& declared, std::vector<Problem>& problems);

}  // namespace firstpass::lua
