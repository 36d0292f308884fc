#include "sequences/engine/unrecorded_run.hpp"

namespace firstpass {

db::RunRecord run_unrecorded(const Model& model, Step step, SlotEquipment& equipment,
                             const RunOptions& options) {
  const std::vector<db::SourceFile> files{{step.name, ""}};
  const auto text =
      std::make_shared<db::SequenceText>(db::SequenceText{step.name, "1", files, db::hash_of(files)});
  const Sequence sequence{
      .text = text, .model = &model, .part = {&model, model.id()}, .steps = {std::move(step)}};
  db::Store scratch(":memory:", db::IfMissing::create);
  db::Recorder recorder(scratch, db::Kind::simulated);
  db::Ledger ledger(recorder);
  return test_unit(sequence, equipment, recorder, ledger, {.purpose = db::Purpose::engineering}, options);
}

}  // namespace firstpass
