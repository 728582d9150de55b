# The MISSING sentinel as a default.
import copy

from pydantic import BaseModel, MISSING


class Patch(BaseModel):
    a: int | None | MISSING = MISSING
    b: int = 1


print(Patch(), Patch().model_dump(), Patch(a=None).model_dump_json(), Patch.model_construct().a is MISSING)
print(Patch.model_json_schema(), copy.deepcopy(Patch()).a is MISSING, Patch.model_fields['a'])
