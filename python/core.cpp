// The module feynct._core: api::Model in plain Python values. python/feynct makes the interface of it.
#include <pybind11/complex.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <cmath>

#include "api/feynct.hpp"
#include "feynct/error.hpp"

namespace py = pybind11;

namespace feynct {
namespace {

using api::Assignments;
using api::Model;
using Words = std::vector<std::string>;

/// Warnings wait here until the thread has the interpreter again.
thread_local Words messages;

/// Messages may quote the bytes of a file.
py::str textOf(const std::string& bytes) { return py::bytes(bytes).attr("decode")("utf-8", "replace"); }

void raise(const char* kind, const std::string& message) {
  PyErr_SetObject(py::module_::import("feynct.errors").attr(kind).ptr(), textOf(message).ptr());
}

void translate(std::exception_ptr failure) {
  try {
    std::rethrow_exception(std::move(failure));
  } catch (const PointError& error) {
    raise("PointError", error.what());
  } catch (const InputError& error) {
    raise("InputError", error.what());
  } catch (const runtime::Error& error) {
    raise("InputError", std::string("error: ") + error.what());
  } catch (const std::system_error& error) {
    PyErr_SetObject(PyExc_OSError, textOf(std::string("error: ") + error.what()).ptr());
  } catch (const std::logic_error& error) {
    raise("InternalError", std::string("internal error: ") + error.what());
  }
}

/// Lets other threads run meanwhile.
template <class Work>
auto withoutInterpreter(const Work& work) {
  const py::gil_scoped_release released;
  return work();
}

/// From a feynct.settings.Settings.
std::pair<ScanRequest, Assignments> requestOf(const py::handle& settings, Words expressions = {},
                                              bool constants = false) {
  using Number = std::optional<double>;
  using Text = std::optional<std::string>;
  return {
      {std::move(expressions), settings.attr("slha").cast<Text>(), settings.attr("slha_text").cast<Text>(),
       constants, settings.attr("pole").cast<bool>(), settings.attr("slha_masses").cast<bool>(),
       orderNamed(settings.attr("order").cast<std::string>()), settings.attr("scale").cast<Number>(),
       settings.attr("delta").cast<Number>(), settings.attr("photon_mass").cast<Number>()},
      settings.attr("assignments").cast<Assignments>()};
}

std::complex<double> orNan(const EvalReport::Value& value) {
  return value.value_or(std::complex<double>(NAN, NAN));
}

py::object numberOf(const EvalReport::Value& value, bool isReal) {
  return isReal ? py::cast(orNan(value).real()) : py::cast(orNan(value));
}

py::list listOf(const EvalReport::Parts& parts) {
  py::list items;
  for (const EvalReport::Part& part : parts)
    items.append(part.items ? py::object(listOf(*part.items)) : numberOf(part.value, part.isReal));
  return items;
}

py::object valueOf(const EvalReport::Result& result) {
  if (const auto* value = std::get_if<EvalReport::Value>(&result.value))
    return numberOf(*value, result.isReal);
  if (const auto* parts = std::get_if<EvalReport::Parts>(&result.value)) return listOf(*parts);
  const auto& rule = std::get<EvalReport::Rule>(result.value);
  std::map<std::string, std::vector<std::array<std::complex<double>, 2>>> rows;
  for (std::size_t k = 0; k < rule.colours.size(); ++k) {
    for (const auto& [tree, counterterm] : rule.values[k])
      rows[rule.colours[k]].push_back({orNan(tree), orNan(counterterm)});
  }
  return rows.size() == 1 ? py::cast(rows.begin()->second) : py::cast(rows);
}

py::dict evaluate(const Model& model, const py::handle& settings, const Words& expressions, bool constants,
                  bool inputs) {
  const auto asked = requestOf(settings);
  const ScanRequest& at = asked.first;
  const EvalRequest request{
      expressions, at.slha,  inputs,        constants,  at.pole && (constants || !expressions.empty()),
      at.scale,    at.delta, at.photonMass, at.slhaText};
  const EvalReport report = withoutInterpreter([&] { return model.evaluate(request, asked.second); });
  py::dict values;
  for (const runtime::InputValue& input : report.inputs)
    values[textOf(input.name)] = numberOf(input.value, input.value.imag() == 0);
  for (const EvalReport::Mass& mass : report.spectrum) values[textOf(mass.particle)] = mass.value;
  for (const EvalReport::Result& result : report.results) values[textOf(result.expression)] = valueOf(result);
  return values;
}

std::string decay(const Model& model, const py::handle& settings, const Words& particles) {
  const auto asked = requestOf(settings);
  const ScanRequest& at = asked.first;
  const DecayRequest request{particles, at.slha,  at.order,      at.slhaMasses,
                             at.scale,  at.delta, at.photonMass, at.slhaText};
  return withoutInterpreter([&] { return decayJson(model.decay(request, asked.second)); });
}

using Columns = std::vector<std::pair<std::string, bool>>;

Columns columns(const Model& model, const py::handle& settings, const Words& expressions, bool constants,
                const py::sequence& points) {
  const auto asked = requestOf(settings, expressions, constants);
  const auto pointAt = [&](std::uint64_t index) {
    const py::gil_scoped_acquire acquired;
    return points[index].cast<ScanPoint>();
  };
  const std::size_t count = points.size();
  Columns all;
  for (const ScanColumn& column :
       withoutInterpreter([&] { return model.columns(asked.first, asked.second, count, pointAt); }))
    all.emplace_back(column.name, column.isReal);
  return all;
}

py::tuple row(const Model& model, const py::handle& settings, const Words& expressions, bool constants,
              const Words& names, const ScanPoint& point) {
  const auto asked = requestOf(settings, expressions, constants);
  std::vector<ScanColumn> wanted;
  for (const std::string& name : names) wanted.push_back({name});
  const ScanRow found =
      withoutInterpreter([&] { return model.row(asked.first, asked.second, wanted, point); });
  py::list values;
  for (const EvalReport::Value& value : found.values) values.append(orNan(value));
  return py::make_tuple(values, textOf(found.error), textOf(found.warnings));
}

Model load(const std::string& name, const std::optional<std::string>& alpha,
           const std::optional<std::string>& state) {
  const api::Options options{.message = [](const std::string& line) { messages.push_back(line); },
                             .alpha = alpha,
                             .cache = api::usualCache()};
  return withoutInterpreter([&] { return state ? Model(name, options, *state) : Model(name, options); });
}

}  // namespace

PYBIND11_MODULE(_core, module) {
  py::register_local_exception_translator(translate);
  module.attr("version") = FEYNCT_VERSION;
  module.def("set_shipped_folder", api::setShippedFolder);
  module.def("take_messages", [] {
    py::list lines;
    for (const std::string& line : std::exchange(messages, {})) lines.append(textOf(line));
    return lines;
  });
  const py::call_guard<py::gil_scoped_release> released;
  py::class_<Model>(module, "Model")
      .def(py::init(&load))
      .def("state",
           [](const Model& model) { return py::bytes(withoutInterpreter([&] { return model.state(); })); })
      .def("evaluate", evaluate)
      .def("decay", decay)
      .def("columns", columns)
      .def("row", row)
      .def("show", &Model::show, released)
      .def("latex", &Model::latex, released)
      .def(
          "check",
          [](const Model& model, const Assignments& assignments) {
            return checkJson(model.check(assignments));
          },
          released)
      .def(
          "generate",
          [](const Model& model, const std::string& folder, const Words& formats) {
            Words files;
            for (const std::filesystem::path& file : model.generate(folder, formats).files)
              files.push_back(file.string());
            return files;
          },
          released);
}

}  // namespace feynct
