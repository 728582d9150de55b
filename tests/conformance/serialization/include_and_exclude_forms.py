# Every shape of `include` and `exclude`, right and wrong.
from collections import deque
from typing import Any

from pydantic import BaseModel, TypeAdapter
from pydantic_core import SchemaSerializer
from pydantic_core import core_schema as cs


def attempt(label, dump):
    try:
        print(label, dump())
    except (TypeError, ValueError) as e:
        print(label, type(e).__name__, e)


selections = [
    [0], 1, "a", True, ..., set(), {}, {-1}, {5}, {-5}, frozenset({-1}), frozenset({0}), ["__all__"], {"__all__"},
    {0: 1}, {0: False}, {0: None}, {0: ...}, {-1: {-1}}, {"__all__": 1}, {"__all__": {0}}, {"__all__": 1, 0: {0}},
    {"__all__": {0}, 0: 1}, {"__all__": {0}, 0: {1}}, {"__all__": True, 0: {1}}, {"__all__": {0}, 0: True},
]
for annotation in Any, list[tuple[int, ...]]:
    adapter = TypeAdapter(annotation)
    for selection in selections:
        for argument in "include", "exclude":
            attempt(f"{argument}={selection!r}", lambda: adapter.dump_json([(1, 2), (3, 4)], **{argument: selection}))


class Leaf(BaseModel):
    shade: str = "green"
    veins: list[int] = [1, 2, 3]


class Branch(BaseModel):
    leaves: list[Leaf] = [Leaf(), Leaf()]
    named: dict[str, Leaf] = {"top": Leaf(), "low": Leaf()}


for selection in (
    {"leaves": {"__all__": {"veins": {0}}, 1: {"veins": {1}}}},
    {"leaves": {"__all__": {"veins": {0}}, 1: {"veins": True}}},
    {"leaves": {"__all__": {"veins": True}, 0: {"veins": {2}, "shade": True}}},
    {"leaves": {"__all__": {"veins"}, -1: {"shade"}}, "named": False},
    {"named": {"__all__": {"veins": {-1}}, "low": {"shade"}}},
    {"__all__": {"__all__": {"shade"}}},
    {"leaves": set(), "named": {}},
    "leaves",
    ("named",),
):
    attempt("include", lambda: Branch().model_dump(include=selection))
    attempt("exclude", lambda: Branch().model_dump(exclude=selection))
print(Branch().model_dump(include={"leaves": {0: True, 1: {"shade"}}}, exclude={"leaves": {0: {"shade"}}}))

anything = TypeAdapter(Any)
print(anything.dump_python({1, 2}, exclude={0}), anything.dump_python(deque([1, 2], 5), exclude={0}))
attempt("unsized", lambda: anything.dump_json(iter([1, 2]), exclude={-1}))
attempt("unsized", lambda: anything.dump_json(iter([1, 2]), exclude={0}))

rows = SchemaSerializer(cs.list_schema(serialization=cs.filter_seq_schema(include={0, 1}, exclude={1})))
print(rows.to_python([1, 2, 3, 4]), rows.to_python([1, 2, 3, 4], include={3}), rows.to_python([1, 2], exclude={0}))
rows = SchemaSerializer(cs.list_schema(serialization=cs.filter_seq_schema(exclude={1})))
print(rows.to_python([1, 2, 3]), rows.to_python([1, 2, 3], include={1, 2}))
table = SchemaSerializer(cs.dict_schema(serialization=cs.filter_dict_schema(include={"a", 1}, exclude={1})))
print(table.to_json({"a": 1, 1: 2, "c": 3}), table.to_json({"a": 1, 1: 2, "c": 3}, include={"c"}))
