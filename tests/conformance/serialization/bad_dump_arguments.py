# Arguments of the wrong type or name.
from pydantic import BaseModel, TypeAdapter


class Bell(BaseModel):
    tone: int = 1


adapter = TypeAdapter(int)
for options in (
    {"mode": "other"}, {"mode": 1}, {"mode": None}, {"warnings": "loud"}, {"warnings": 1}, {"by_alias": 1},
    {"exclude_none": None}, {"polymorphic_serialization": "yes"}, {"colour": 1}, {"indent": -1}, {"indent": "a"},
    {"ensure_ascii": 1}, {"indent": None, "fallback": None, "context": None},
):
    for dump in (
        lambda: Bell().model_dump(**options),
        lambda: Bell().model_dump_json(**options),
        lambda: adapter.dump_python(1, **options),
        lambda: adapter.dump_json(1, **options),
        lambda: adapter.serializer.to_python(1, **options),
    ):
        try:
            print(dump())
        except (TypeError, OverflowError) as e:
            print(type(e).__name__, e)
