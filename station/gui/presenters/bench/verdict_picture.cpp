#include "station/gui/presenters/bench/verdict_picture.hpp"

#include <algorithm>

namespace firstpass::gui {
namespace {

/// An attempt that was repeated has no part in the verdict, so its picture would mislead.
bool bears_on_verdict(const db::RunRecord& run, const db::Attachment& attachment) {
  const auto attempt = std::find_if(run.attempts.begin(), run.attempts.end(), [&](const db::Attempt& one) {
    return one.is_final && one.step == attachment.step && one.number == attachment.attempt;
  });
  if (attempt == run.attempts.end()) return false;
  if (run.outcome == db::Outcome::pass) return attachment.name == "glass.jpg";
  const auto deciding = std::find_if(run.attempts.begin(), run.attempts.end(), [&](const db::Attempt& one) {
    return one.is_final && one.name == run.failed_step_name && one.outcome != db::Outcome::pass &&
           one.outcome != db::Outcome::skip;
  });
  return attempt == deciding;
}

}  // namespace

std::shared_ptr<const reports::Picture> verdict_picture(const db::RunRecord& run) {
  reports::PictureReader reader;
  for (std::size_t left = run.attachments.size(); left > 0; --left) {
    const db::Attachment& attachment = run.attachments[left - 1];
    if (!bears_on_verdict(run, attachment)) continue;
    if (auto picture = reader.read(attachment.bytes).picture) return picture;
  }
  return nullptr;
}

}  // namespace firstpass::gui
