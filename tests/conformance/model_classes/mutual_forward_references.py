# Three models that refer to each other, defined in any order.
from typing import Dict, ForwardRef, List, Optional, Type, Union

from pydantic import BaseModel


Ref = ForwardRef('C')


class A(BaseModel):
    b: 'Optional[B]' = None
    c: Optional[Ref] = None


class B(BaseModel):
    a: Union[A, 'C', None] = None


class C(BaseModel):
    items: Dict[str, List['A']] = {}
    kind: Type['A'] = A


print(A.__pydantic_complete__, B.__pydantic_complete__, C.__pydantic_complete__)
print(repr(C(items={'k': [{'b': {'a': {'items': {}}}}]})), A.model_fields)
print(A(c={}), A.model_fields, B.model_rebuild(), B.model_fields)
