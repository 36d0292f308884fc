#include "reports/documents/attachments.hpp"

#include <fmt/core.h>

#include "reports/layout/picture.hpp"

namespace firstpass::reports {
namespace {

std::string file_size_text(std::size_t bytes) {
  if (bytes < 1000) return fmt::format("{} byte{}", bytes, bytes == 1 ? "" : "s");
  return fmt::format("{:.1f} kB", static_cast<double>(bytes) / 1000);
}

Block attachment_block(const db::Attachment& attachment, PictureReader& reader) {
  const std::string line = fmt::format("{} ({}, {})", attachment.name, attachment.media_type,
                                       file_size_text(attachment.bytes.size()));
  const PictureReading reading = reader.read(attachment.bytes);
  if (reading.picture) return Photograph{reading.picture, line};
  if (reading.problem.empty()) return Paragraph{line};
  return Paragraph{fmt::format("{} is not shown: {}", line, reading.problem), Tone::warning};
}

}  // namespace

std::vector<Block> attachment_blocks_of(const db::RunRecord& run, PictureReader& reader) {
  std::vector<Block> blocks;
  for (const db::Attempt& attempt : run.attempts) {
    const std::size_t first = blocks.size();
    for (const db::Attachment& attachment : run.attachments) {
      if (attachment.step != attempt.step || attachment.attempt != attempt.number) continue;
      if (blocks.size() == first) blocks.emplace_back(Heading{"Attached by " + attempt_title(attempt), true});
      blocks.push_back(attachment_block(attachment, reader));
    }
  }
  return blocks;
}

std::string attempt_title(const db::Attempt& attempt) {
  return attempt.number > 1 || !attempt.is_final
             ? fmt::format("{} (attempt {})", attempt.name, attempt.number)
             : attempt.name;
}

std::vector<std::vector<Block>> attachment_blocks(const std::vector<db::RunRecord>& runs) {
  PictureReader reader(most_pixels_in_report);
  std::vector<std::vector<Block>> blocks(runs.size());
  for (std::size_t left = runs.size(); left > 0; --left)
    blocks[left - 1] = attachment_blocks_of(runs[left - 1], reader);
  return blocks;
}

}  // namespace firstpass::reports
