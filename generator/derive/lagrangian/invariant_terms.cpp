// Tries a.b c.d in each order, the plain product, and then Channel[a, b, R].c or Channel[a, b, R].Channel[c,
// d, R*] for each R, which is complete. It keeps those that are linearly independent of the earlier ones.
#include "derive/lagrangian/invariant_terms.hpp"

#include "algebra/group/invariants.hpp"
#include "derive/evaluate.hpp"
#include "derive/vertices/term_sampler.hpp"
#include "syntax/printer.hpp"

namespace feynct {
namespace {

/// By group, without singlets.
std::map<int, Irrep> irrepsOfField(Context& context, const Expr& name) {
  const Field field = context.field(name);
  std::map<int, Irrep> irreps;
  for (int group = 0; group < std::ssize(context.model.groups); ++group) {
    if (context.model.groups[group].rank == 1) continue;
    const Irrep irrep =
        context.model.irrepOf(context.model.multiplets[context.origin(field.species).owner], group);
    if (!irrep.isSinglet()) irreps.emplace(group, field.anti ? irrep.conjugate() : irrep);
  }
  return irreps;
}

/// All Channel[a, b, ...], or a b if they share no group.
std::vector<Expr> channelsOf(Context& context, const Expr& a, const Expr& b) {
  std::vector<std::vector<Expr>> all{{a, b}};
  const std::map<int, Irrep> ofB = irrepsOfField(context, b);
  for (const auto& [group, first] : irrepsOfField(context, a)) {
    if (!ofB.contains(group)) continue;
    for (const std::vector<Expr>& start : std::exchange(all, {})) {
      for (const Irrep& result : irrepsInProduct(first, ofB.at(group))) {
        const auto copies = std::ssize(clebschGordan(first, ofB.at(group), result));
        for (int copy = 1; copy <= copies; ++copy)
          all.emplace_back(start).push_back(
              copies == 1 ? result.spelling() : Expr::call(result.spelling(), {Expr::integer(copy)}));
      }
    }
  }
  return mapped(all, [](const std::vector<Expr>& args) {
    return args.size() == 2 ? times(args) : Expr::call("Channel", args);
  });
}

/// Equal factors become a power.
Expr tidyProduct(const std::vector<Expr>& factors) {
  std::vector<Expr> distinct;
  for (const Expr& factor : factors) {
    if (!holds(distinct, factor)) distinct.push_back(factor);
  }
  return times(mapped(distinct, [&](const Expr& factor) {
    return power(factor, Expr::integer(std::ranges::count(factors, factor)));
  }));
}

/// Each is a list of factors.
std::vector<std::vector<Expr>> candidatesFor(Context& context, const std::vector<Expr>& f) {
  const auto dot = [](const Expr& a, const Expr& b) {
    return Expr::call(Tag::Dot, b.isCall(Tag::Conjugate) && !a.isCall(Tag::Conjugate) ? std::vector{b, a}
                                                                                      : std::vector{a, b});
  };
  if (f.size() == 2) return {{dot(f[0], f[1])}};
  std::vector<std::vector<Expr>> all;
  if (f.size() == 4)
    all = {{dot(f[0], f[1]), dot(f[2], f[3])},
           {dot(f[0], f[2]), dot(f[1], f[3])},
           {dot(f[0], f[3]), dot(f[1], f[2])}};
  all.push_back(f);
  if (f.size() < 3) return all;
  const std::vector<Expr> others = f.size() == 3 ? std::vector{f[2]} : channelsOf(context, f[2], f[3]);
  for (const Expr& first : channelsOf(context, f[0], f[1])) {
    for (const Expr& second : others) all.push_back({Expr::call(Tag::Dot, {first, second})});
  }
  return all;
}

}  // namespace

std::vector<Expr> invariantTerms(Context& context, const std::vector<Expr>& fields, const Expr& coupling) {
  std::vector<Expr> singlets, others, terms;
  for (const Expr& field : fields)
    (irrepsOfField(context, field).empty() ? singlets : others).push_back(field);
  TermSampler sampler(context);
  Span span;
  for (std::vector<Expr>& factors : candidatesFor(context, others)) {
    factors.insert(factors.end(), singlets.begin(), singlets.end());
    const Expr term = tidyProduct(factors);
    try {
      if (span.add(sampler.vectorOf(summed(evaluateScalar(context, coupling * term, {.gaugeFields = true})))))
        terms.push_back(term);
    } catch (const InputError&) {
      continue;  // It leaves indices open that have no invariant, or several.
    }
  }
  return terms;
}

std::string asUserText(const Expr& term) {
  std::string text = toString(term);
  std::ranges::replace(text, '*', ' ');
  for (std::size_t at = text.find(" . "); at != std::string::npos; at = text.find(" . "))
    text.replace(at, 3, ".");
  return text;
}

}  // namespace feynct
