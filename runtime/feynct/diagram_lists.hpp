#pragma once

#include <memory>

#include "feynct/diagrams.hpp"

namespace feynct::runtime {

/// The diagrams with one and two legs, as a DiagramFinder lists them. They depend on which vertices a theory
/// has, and not on their values, so one point of a scan leaves them to the next.
/// It keeps a reference to the theory. Use one object per thread.
class DiagramLists {
 public:
  explicit DiagramLists(const Theory& theory);
  DiagramLists(const DiagramLists&) = delete;
  DiagramLists& operator=(const DiagramLists&) = delete;
  ~DiagramLists();

  /// Of each diagram, it sets the size, the weight, and the lines and rows of the corners.
  void forEach(const Legs& legs, const std::function<void(const Diagram&)>& visit);

 private:
  struct Lists;
  struct Spares;
  static Spares& spares();

  const Theory& theory_;
  std::unique_ptr<Lists> lists_;
  std::unique_ptr<DiagramFinder> finder_;
};

}  // namespace feynct::runtime
