# The methods and attributes of a first model.
from datetime import datetime
from pydantic import BaseModel, ConfigDict, PositiveInt, ValidationError
class Ship(BaseModel):
    model_config = ConfigDict(str_max_length=12)
    hull: int
    name: str = 'Unnamed'
    launched: datetime | None
    cargo: dict[str, PositiveInt]
s = Ship(hull='7', launched='2020-02-03 04:05', cargo={'tea': '3', b'silk': 2})
print(s, s.model_fields_set == {'hull', 'launched', 'cargo'}, dict(s), s.model_dump(), s.model_extra)
print(Ship.model_fields)
try:
    Ship(hull='x', cargo={})
except ValidationError as e:
    import pprint
    pprint.pprint(e.errors())
