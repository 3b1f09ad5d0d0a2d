// A term a b joins a with the conjugate of b, and a tadpole joins a with its own. States that are joined form
// one mass matrix, which is that of real scalars or Majorana fermions if it holds their conjugates too. The
// scalars that mix with one block of vectors form one block, as they hold its Goldstone bosons.
#include "derive/particles/mass_graph.hpp"

#include "derive/evaluate.hpp"
#include "derive/lagrangian/gauge_action.hpp"
#include "derive/lagrangian/lagrangian.hpp"
#include "derive/vertices/vertices.hpp"

namespace feynct {
namespace {

Field nodeOf(const Field& field) { return {field.species, field.anti, field.right}; }

}  // namespace

class MassGraph::Partition {
 public:
  explicit Partition(const Alphabet& alphabet) : alphabet_(alphabet) {}

  Field find(Field node) const {
    for (auto parent = parents_.find(node); parent != parents_.end(); parent = parents_.find(node))
      node = parent->second;
    return node;
  }

  /// Joins their conjugates too.
  void join(const Field& a, const Field& b) {
    for (const auto& [x, y] :
         {std::pair(a, b), std::pair(conjugate(alphabet_, a), conjugate(alphabet_, b))}) {
      const Field first = find(nodeOf(x)), second = find(nodeOf(y));
      if (first != second) parents_[std::max(first, second)] = std::min(first, second);
    }
  }

 private:
  const Alphabet& alphabet_;
  std::map<Field, Field> parents_;
};

MassGraph::MassGraph(Context& context, const Expr& marker)
    : context_(context), basis_(context), marker_(evaluateCoefficient(context, marker)) {
  const Alphabet& alphabet = context.alphabet;
  std::set<int> withVev;
  for (int multiplet = 0; multiplet < std::ssize(context.model.multiplets); ++multiplet) {
    for (const Field& component : componentsOf(context, multiplet)) {
      for (const Term& term : basis_.mixed(asSum(component))) {
        if (term.fields.empty()) withVev.insert(component.species);
        for (const Field& field : term.fields)
          nodes_.insert({nodeOf(field), conjugate(alphabet, nodeOf(field))});
      }
    }
  }
  std::vector<Defect> later;
  const Sum near = select(gaugeLagrangian(context, later), [&](const Term& term) {
    return std::ranges::count_if(term.fields, [&](const Field& f) { return !withVev.contains(f.species); }) <=
           2;
  });
  terms_ = context.simplify(select(basis_.mixed(near), [&](const Term& term) {
    return term.fields.size() == 1 || isMassTerm(term) || isScalarVectorMixing(alphabet, term);
  }));

  Partition own(alphabet);
  joinClasses(own);
  for (const Term& term : terms_) {
    if (!isScalarVectorMixing(alphabet, term) && term.fields[0].derivative == 0)
      own.join(term.fields[0], conjugate(alphabet, term.fields.back()));
  }
  Partition all = own;
  for (const Term& term : terms_) {
    if (isScalarVectorMixing(alphabet, term)) all.join(term.fields[0], conjugate(alphabet, term.fields[1]));
  }
  std::map<Field, Field> firstScalars;  // By the block of vectors.
  for (const Term& term : terms_) {
    if (!isScalarVectorMixing(alphabet, term)) continue;
    const int scalar = alphabet.species[term.fields[0].species].kind == FieldKind::Scalar ? 0 : 1;
    own.join(term.fields[scalar],
             firstScalars.try_emplace(own.find(nodeOf(term.fields[1 - scalar])), term.fields[scalar])
                 .first->second);
  }
  addBlocks(own, all);
}

/// What a stated particle joins, whatever the terms are.
void MassGraph::joinClasses(Partition& partition) const {
  const Alphabet& alphabet = context_.alphabet;
  for (const ParticleSpec& particle : context_.model.particles) {
    if (particle.derived || particle.kind == FieldKind::Ghost) continue;
    const Field first = nodeOf(context_.field(particle.basis ? particle.basis->states[0] : particle.name));
    if (particle.selfConjugate) partition.join(first, conjugate(alphabet, first));
    if (const Field right{first.species, false, true}; !particle.basis && nodes_.contains(right))
      partition.join(first, right);
    for (const Expr& state : particle.basis.value_or(Basis()).states)
      partition.join(first, context_.field(state));
    for (const Expr& state : particle.antiBasis.value_or(Basis()).states)
      partition.join(first, conjugate(alphabet, context_.field(state)));
  }
}

bool MassGraph::holdsSolvedParameter(const Sum& sum) const {
  return std::ranges::any_of(context_.model.parameters, [&](const ParameterSpec& parameter) {
    return parameter.solved && std::ranges::any_of(sum, [&](const Term& term) {
             return term.coefficient.has(evaluateCoefficient(context_, parameter.name));
           });
  });
}

/// What a new vev adds to a mass term may be taken up by a solved parameter.
bool MassGraph::changesMass(const Term& term) const {
  if (!isMassTerm(term) || !term.coefficient.has(marker_)) return false;
  const ParticleSpec& particle = context_.model.particles[context_.origin(term.fields[0].species).owner];
  const bool isCondition =
      term.fields[0].species != term.fields[1].species || particle.goldstoneOf ||
      (!particle.mass.isZero() && !context_.findParameter(particle.mass.name())->fromMassMatrix &&
       (context_.findParameter(particle.mass.name())->shift ||
        context_.findParameter(particle.mass.name())->input));
  return !isCondition || !holdsSolvedParameter({term});
}

void MassGraph::addBlocks(Partition& own, Partition& all) {
  const Alphabet& alphabet = context_.alphabet;
  const auto isDerived = [&](const Field& node) {
    return context_.model.particles[context_.origin(node.species).owner].derived;
  };
  std::vector<Field> order(nodes_.begin(), nodes_.end());
  std::ranges::stable_sort(order, {}, [&](const Field& node) {
    return std::pair(isDerived(node), alphabet.species[node.species].kind != FieldKind::Vector);
  });
  // Of some states and their conjugates, those with the first particle count.
  std::set<Field> chosen;
  for (const Field& node : order) {
    if (!node.anti && !chosen.contains(all.find(conjugate(alphabet, node)))) chosen.insert(all.find(node));
  }
  std::stable_partition(order.begin(), order.end(), [&](const Field& node) {
    return alphabet.species[node.species].kind == FieldKind::Vector;
  });
  std::map<Field, int> positions;
  for (const Field& node : order) {
    if (!chosen.contains(all.find(node))) continue;
    const auto [position, isNew] = positions.try_emplace(own.find(node), blocks_.size());
    if (isNew)
      blocks_.push_back({alphabet.species[node.species].kind,
                         {},
                         {},
                         all.find(node) == all.find(conjugate(alphabet, node))});
    StateBlock& block = blocks_[position->second];
    block.changed = block.changed || isDerived(node);
    Field state = alphabet.leg(node.species, 1);
    state.anti = node.right ? conjugate(alphabet, node).anti : node.anti;
    if (!node.right || !block.real) (node.right ? block.antiStates : block.states).push_back(state);
  }
  const auto blockOf = [&](const Field& field) {
    const auto found = positions.find(own.find(nodeOf(field)));
    return found != positions.end() ? found->second
                                    : positions.at(own.find(conjugate(alphabet, nodeOf(field))));
  };
  for (const Term& term : terms_) {
    const int first = blockOf(term.fields[0]), last = blockOf(term.fields.back());
    if (changesMass(term)) blocks_[first].changed = true;
    if (!isScalarVectorMixing(alphabet, term)) continue;
    const int vector = std::min(first, last), scalar = std::max(first, last);
    if (isDerived(term.fields[first == scalar ? 0 : 1])) blocks_[vector].changed = true;
    if (!holds(blocks_[scalar].vectors, vector)) blocks_[scalar].vectors.push_back(vector);
  }
  for (StateBlock& block : blocks_) {
    for (const int vector : block.vectors) block.changed = block.changed || blocks_[vector].changed;
  }
}

Sum MassGraph::mass(const Field& a, const Field& b) const {
  const int sign = context_.alphabet.species[a.species].kind == FieldKind::Vector ? 1 : -1;
  return context_.simplify(GiNaC::ex(sign) *
                           bilinearFactor(context_.alphabet, select(terms_, isMassTerm), a, b));
}

}  // namespace feynct
