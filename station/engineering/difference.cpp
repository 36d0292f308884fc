#include "station/engineering/difference.hpp"

#include <algorithm>

#include <dtl/dtl.hpp>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

std::string file_difference(const db::SourceFile& before, const db::SourceFile& after) {
  if (before.text == after.text) return {};
  const auto lines = [](std::string_view text) {
    if (text.ends_with('\n')) text.remove_suffix(1);
    return text.empty() ? std::vector<std::string>() : split(text, '\n');
  };
  dtl::Diff<std::string> diff(lines(before.text), lines(after.text));
  diff.compose();
  diff.composeUnifiedHunks();
  std::ostringstream text;
  text << "--- " << before.path << "\n+++ " << after.path << "\n";
  diff.printUnifiedFormat(text);
  return text.str();
}

db::SourceFile required_file(const db::SequenceText& text, const std::string& path) {
  const auto found = std::find_if(text.files.begin() + 1, text.files.end(),
                                  [&](const db::SourceFile& file) { return file.path == path; });
  return found == text.files.end() ? db::SourceFile{"/dev/null", ""} : *found;
}

}  // namespace

std::string difference(const db::SequenceText& before, const db::SequenceText& after) {
  std::string text = file_difference(before.files.at(0), after.files.at(0));
  for (auto file = after.files.begin() + 1; file != after.files.end(); ++file)
    text += file_difference(required_file(before, file->path), *file);
  for (auto file = before.files.begin() + 1; file != before.files.end(); ++file) {
    if (const db::SourceFile gone = required_file(after, file->path); gone.path != file->path)
      text += file_difference(*file, gone);
  }
  return text;
}

}  // namespace firstpass
