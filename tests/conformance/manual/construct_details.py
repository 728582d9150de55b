# model_construct with aliases, extras and sets.
from pydantic import AliasPath, BaseModel, Field, RootModel
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
class M(BaseModel, extra='allow'):
    a: int = Field(validation_alias=AliasPath('x', 0))
    b: list = Field(default_factory=list, alias='B')
    c: int
m = M.model_construct(x=[1], B=2, z=3)
print(repr(m), sorted(m.model_fields_set), m.model_extra, M.model_construct({'c'}).model_fields_set, RootModel[int].model_construct('x'))
show(lambda: m.c)
show(lambda: m.model_dump(warnings='error'))
show(lambda: AliasPath('a', 1).search_dict_for_path({'a': [1, 2]}))
