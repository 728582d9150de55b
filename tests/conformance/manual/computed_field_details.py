# Computed fields with setters, aliases and overrides.
from functools import cached_property
from pydantic import BaseModel, computed_field, field_serializer
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class M(BaseModel):
    w: float
    @computed_field(alias='A', repr=False, examples=[1])
    @property
    def area(self) -> float:
        """The area."""
        return self.w ** 2
    @area.setter
    def area(self, v): self.w = v ** .5
    @area.deleter
    def area(self): self.w = 0
    @computed_field
    @cached_property
    def _h(self) -> int: return 1
    @field_serializer('area')
    def s(self, v, info) -> str: return info.field_name
m = M(w=2); m.area = 9
print(repr(m), m.model_dump(by_alias=True), m.model_dump(exclude_computed_fields=True), M.model_json_schema(mode='serialization'))
del m.area
print(m, M.model_computed_fields['area'].description)
def override():
    class S(M):
        area: int
show(override)
