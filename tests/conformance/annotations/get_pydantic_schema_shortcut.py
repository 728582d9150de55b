# GetPydanticSchema with one hook, the other, or both.
from typing import Annotated, Any

from annotated_types import Gt
from pydantic import BaseModel, GetPydanticSchema
from pydantic_core import core_schema


Twice = Annotated[
    str,
    GetPydanticSchema(
        lambda tp, handler: core_schema.no_info_after_validator_function(lambda s: s * 2, handler(tp))
    ),
]
AsAny = GetPydanticSchema(lambda tp, handler: handler(Any), lambda schema, handler: {"x": handler.mode})


class M(BaseModel):
    a: Twice
    b: Annotated[range, AsAny]
    c: Annotated[
        int,
        GetPydanticSchema(
            get_pydantic_json_schema=lambda schema, handler: {**handler(schema), "y": schema["type"]}
        ),
        Gt(0),
    ]


print(M(a="ab", b=1, c=1), M.model_json_schema())
