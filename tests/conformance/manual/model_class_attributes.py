# The dunder attributes of a model class.
from pydantic import BaseModel, field_validator, computed_field
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class M(BaseModel):
    a: int = 1
    _p: int = 2
    @field_validator('a')
    @classmethod
    def v(cls, v): return v
    @computed_field
    @property
    def c(self) -> int: return 1
for n in '__class_vars__ __private_attributes__ __pydantic_custom_init__ __pydantic_post_init__ __pydantic_root_model__ __pydantic_generic_metadata__ __pydantic_parent_namespace__ __signature__ __slots__ __hash__ __pydantic_fields_complete__'.split():
    show(lambda: getattr(M, n))
d = M.__pydantic_decorators__
print(list(d.field_validators), d.field_validators['v'].info, d.field_validators['v'].cls_var_name, d.computed_fields['c'].info.return_type)
print(M().__getstate__(), M().__repr_name__(), list(M().__repr_args__()), list(M().__rich_repr__()), M().__repr_str__('|'))
