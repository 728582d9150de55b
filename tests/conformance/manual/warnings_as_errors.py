# Warnings turned into errors.
import warnings
from pydantic import BaseModel, PydanticDeprecatedSince20, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
warnings.simplefilter('error')
class M(BaseModel):
    a: int = 1
show(lambda: M().json())
show(lambda: TypeAdapter(int).dump_python('a'))
warnings.filterwarnings('ignore', message='The `dict` method.*', category=PydanticDeprecatedSince20)
show(lambda: M().dict())
with warnings.catch_warnings(action='ignore', category=DeprecationWarning):
    show(lambda: M.parse_obj({}))
