"""The JSON Schema takes the shipped models, refuses mistakes, and knows the keys that the reader knows."""

import json
import pathlib
import re
import unittest

import jsonschema
import yaml

ROOT = pathlib.Path(__file__).resolve().parents[2]
SCHEMA = json.loads((ROOT / "schema/model.schema.json").read_text(encoding="utf-8"))
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)


def key_sets(schema):
    """The keys of every map that a schema describes."""
    if isinstance(schema, dict):
        if "properties" in schema:
            yield set(schema["properties"])
        schema = list(schema.values())
    if isinstance(schema, list):
        for part in schema:
            yield from key_sets(part)


class SchemaTest(unittest.TestCase):
    def test_shipped_models_satisfy_it(self):
        VALIDATOR.check_schema(SCHEMA)
        files = [*ROOT.glob("lagrangian/**/*.yaml"), *ROOT.glob("examples/*.yaml")]
        self.assertGreater(len(files), 4)
        for path in files:
            with self.subTest(path.name):
                VALIDATOR.validate(yaml.safe_load(path.read_text(encoding="utf-8")))

    def test_mistakes_are_refused(self):
        for text in [
            "name: x",
            "format: 2",
            "{format: 1, potentail: x}",
            "{format: 1, name: ../x}",
            "{format: 1, parameters: {M: {unit: TeV}}}",
            "{format: 1, particles: {X: {mas: M}}}",
            "{format: 1, indices: {Family: {range: 0}}}",
            "{format: 1, renormalization: [{solve: dX}]}",
        ]:
            with self.subTest(text):
                self.assertFalse(VALIDATOR.is_valid(yaml.safe_load(text)))

    def test_it_has_the_keys_of_the_reader(self):
        known = list(key_sets(SCHEMA))
        source = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("generator/model/*.cpp"))
        lists = re.findall(r"allowKeys\(\s*\{([^}]*)\}", source)
        self.assertGreater(len(lists), 8)
        for text in lists:
            keys = set(re.findall(r'"([^"]+)"', text))
            self.assertTrue(any(keys <= others for others in known), keys)


if __name__ == "__main__":
    unittest.main()
