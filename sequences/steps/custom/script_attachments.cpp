#include "sequences/steps/custom/script_attachments.hpp"

#include <algorithm>
#include <array>

#include "fixtures/base/text.hpp"

namespace firstpass {
namespace {

constexpr std::size_t largest_attachment = 1'000'000;
constexpr std::size_t most_attached_bytes = 4'000'000;
constexpr std::size_t most_attachments = 100;
constexpr std::size_t longest_attachment_name = 100;
constexpr std::size_t longest_media_type = 100;

std::string media_type_by_ending(const std::string& name) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 12> known{{
      {".jpg", "image/jpeg"},
      {".jpeg", "image/jpeg"},
      {".png", "image/png"},
      {".svg", "image/svg+xml"},
      {".txt", "text/plain"},
      {".log", "text/plain"},
      {".csv", "text/csv"},
      {".html", "text/html"},
      {".json", "application/json"},
      {".xml", "application/xml"},
      {".pdf", "application/pdf"},
      {".zip", "application/zip"},
  }};
  const std::string lower = lower_case(name);
  for (const auto& [ending, type] : known) {
    if (lower.ends_with(ending)) return std::string(type);
  }
  return "application/octet-stream";
}

/// Such as "text/csv" or "text/plain; charset=utf-8".
bool is_media_type(std::string_view text) {
  const std::string_view bare = text.substr(0, text.find(';'));
  return text.size() <= longest_media_type && std::count(bare.begin(), bare.end(), '/') == 1 &&
         !bare.starts_with('/') && !bare.ends_with('/') && bare.find(' ') == std::string_view::npos &&
         std::all_of(text.begin(), text.end(), [](char c) { return c >= ' ' && c <= '~'; });
}

void require_attachment_name(const std::string& name) {
  if (name.empty() || name.size() > longest_attachment_name)
    throw BadInput(fmt::format("attach: a name must have from 1 to {} bytes", longest_attachment_name));
  if (db::printable(name) != name)
    throw BadInput(fmt::format("attach: the name {} is not one line of text", db::in_quotes(name)));
}

void require_room_to_attach(const db::RunRecord& run, const std::string& name, std::size_t size) {
  if (size > largest_attachment) {
    throw BadInput(fmt::format("attach: '{}' has {} bytes, and an attachment may have at most {}", name, size,
                               largest_attachment));
  }
  if (run.attachments.size() >= most_attachments) {
    throw BadInput(fmt::format("attach: '{}' is one too many: a run may have at most {} attachments", name,
                               most_attachments));
  }
  std::size_t total = size;
  for (const db::Attachment& earlier : run.attachments) total += earlier.bytes.size();
  if (total > most_attached_bytes) {
    throw BadInput(fmt::format(
        "attach: with '{}' the run's attachments would have {} bytes, and they may have at most {}", name,
        total, most_attached_bytes));
  }
}

Value attach_for_script(StepApi& run, const std::vector<Value>& args) {
  const std::string& name = args[0].string;
  const std::string& data = args[1].string;
  require_attachment_name(name);
  const std::string media_type = args[2].is_set() ? args[2].string : media_type_by_ending(name);
  if (!is_media_type(media_type)) {
    throw BadInput(fmt::format("attach: a media type looks like \"text/csv\", and has at most {} bytes",
                               longest_media_type));
  }
  require_room_to_attach(run.record(), name, data.size());
  run.attach(name, media_type, data);
  return {};
}

}  // namespace

ApiFunction attach_function() {
  return {
      "ctx",
      "attach",
      {{"name", FieldType::text}, {"data", FieldType::text}, {"media_type", FieldType::text, true}},
      "",
      fmt::format("Keeps a file with the run. Without a media type, the name's ending gives it. A file may "
                  "have {} bytes, and a run {} files with {} bytes in all.",
                  largest_attachment, most_attachments, most_attached_bytes),
      attach_for_script};
}

}  // namespace firstpass
