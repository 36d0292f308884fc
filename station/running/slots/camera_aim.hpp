// The live view of a slot's camera, for whoever sets it up. It shows the unit the same patterns as a test
// does and judges them in the same way, over and over. Nothing is recorded.
#pragma once

#include <condition_variable>
#include <mutex>
#include <stop_token>

#include "fixtures/vision/judgement.hpp"
#include "sequences/api/slot_equipment.hpp"

namespace firstpass {

class StepApi;

class CameraAim final : private Operator {
 public:
  struct Sight {
    std::shared_ptr<const Image> picture;
    /// As the last look found it.
    std::optional<vision::Grid> grid;
    Message hint;
    bool is_good = false;
    int looks = 0;
    /// What a person must do to the unit, on a slot with no jig.
    Message request;
  };

  /// From any thread.
  Sight sight() const;
  void confirm_request();

  /// On the slot's thread, until it is stopped. The slot is then made safe.
  void watch(const Model& model, SlotEquipment equipment, const std::stop_token& stop);
  void end_with(const Message& problem);

 private:
  class Tap;

  void look_over_and_over(StepApi& run);
  void note(const vision::Judgement& judgement, const Model& model);
  template <typename Change>
  void change(Change change_sight);

  void ask(const Prompt& prompt) override;
  std::optional<std::string> answer(Duration wait) override;
  void close() override;
  void show(const Guide& /*guide*/) override {}
  void tell(const Message& text) override { end_with(text); }

  mutable std::mutex mutex_;
  std::condition_variable confirmed_;
  bool is_confirmed_ = false;
  Sight sight_{.hint = phrase("Looking for the glass…")};
};

}  // namespace firstpass
