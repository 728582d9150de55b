# Cyclic and very deep data ends in an error, or is returned as it is in Python mode.
import warnings
from typing import Any, Optional

from pydantic import BaseModel, TypeAdapter, model_serializer


def attempt(dump):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            print("  ", repr(dump()))
        except Exception as e:
            print("  ", type(e).__name__, e)
    for warning in caught:
        print("  ", warning.category.__name__, warning.message)


def show(serializer, value, **options):
    attempt(lambda: serializer.to_python(value, **options))
    attempt(lambda: serializer.to_python(value, mode="json", **options))
    attempt(lambda: serializer.to_json(value, **options))


class Link(BaseModel):
    next: Optional["Link"] = None


class Mirror(BaseModel):
    @model_serializer
    def reflect(self):
        return self


class Opaque:
    def __repr__(self):
        return "Opaque()"


anything = TypeAdapter(Any).serializer
ring = []
ring.append(ring)
show(anything, ring)
table = {}
table["self"] = table
show(TypeAdapter(dict[str, Any]).serializer, table)
shared = [1]
show(anything, [shared, shared])

link = Link()
link.next = link
show(Link.__pydantic_serializer__, link)
show(Mirror.__pydantic_serializer__, Mirror())
chain = Link()
for _ in range(300):
    chain = Link(next=chain)
show(Link.__pydantic_serializer__, chain)

for depth in 254, 255:
    nested = 1
    for _ in range(depth):
        nested = [nested]
    attempt(lambda: len(anything.to_json(nested)))
    attempt(lambda: len(anything.to_python(nested)))

for fallback in repr, lambda value: value, lambda value: Opaque(), lambda value: 1 / 0:
    show(anything, [Opaque()], fallback=fallback)
