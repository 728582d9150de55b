# JSON Schema describes a skipped type even when a serializer replaces its own.
from typing import Annotated

from pydantic import BaseModel, SkipValidation, field_serializer


class M(BaseModel):
    sizes: Annotated[list[int], SkipValidation]

    @field_serializer("sizes")
    def count(self, value) -> int:
        return len(value)


print(M(sizes="abc").model_dump(), M.model_json_schema())
