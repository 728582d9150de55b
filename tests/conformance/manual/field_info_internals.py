# FieldInfo's constructors and bookkeeping.
from typing import Annotated, Final
import annotated_types as at
from pydantic import Field
from pydantic.fields import FieldInfo, ModelPrivateAttr, ComputedFieldInfo
from pydantic_core import PydanticUndefined
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
f = FieldInfo.from_annotated_attribute(Annotated[int, Field(gt=1), at.Lt(5)], Field(3, title='t'))
print(f, f._attributes_set, f.is_required(), f.get_default(), f.metadata)
print(repr(FieldInfo.from_annotation(Final[int])), repr(FieldInfo(annotation=list[int], default=PydanticUndefined)))
show(lambda: Field(1, default_factory=int))
show(lambda: Field(validation_alias=1))
show(lambda: Field(default_factory=lambda d: 1).get_default(call_default_factory=True))
show(lambda: ModelPrivateAttr(1) == ModelPrivateAttr(1))
show(lambda: Field(pattern='a', strict=True, allow_inf_nan=False, union_mode='smart').metadata)
