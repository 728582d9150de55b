# A long chain of models, each used twice by the next, stays quick.
import re
from typing import Optional

from pydantic import TypeAdapter, create_model


def attempt(action, *args, **kwargs):
    try:
        print(repr(action(*args, **kwargs)))
    except Exception as error:
        print(type(error).__name__, re.sub(r"0x[0-9a-f]+|:\d{6,}", "", str(error)))


model = create_model("M0", n=(int, 0))
for level in range(1, 40):
    model = create_model(f"M{level}", left=(Optional[model], None), right=(Optional[model], None))
print(
    model(left={"right": {}}).model_dump(exclude_none=True),
    len(model.__pydantic_core_schema__["definitions"]),
)
tp = int
for _ in range(25):
    tp = list[Optional[tp]]
print(TypeAdapter(tp).validate_json("[[[null]]]"))
Json2 = dict[str, "Json2"]
attempt(lambda: type(TypeAdapter(Json2)).__name__)
