#pragma once

#include <memory>

#include "feynct/diagrams.hpp"

namespace feynct::runtime {

/// The diagrams with one and two legs, as a DiagramFinder lists them. They do not depend on the values of the
/// vertices, so one point of a scan leaves them to the next. What came before changes neither them nor their
/// order. It keeps pointers into the theory. Use one object per thread.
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

  /// Fills `present_`. False if the lists lack a vertex, which is then noted in them.
  bool findVertices(const std::vector<const Vertex*>& vertices);

  std::unique_ptr<Lists> lists_;
  std::vector<const Vertex*> present_;  ///< For each vertex of the lists, that of this theory if it has one.
  std::unique_ptr<DiagramFinder> finder_;
};

}  // namespace feynct::runtime
