# Models made by calling type and types.new_class.
import inspect
from typing import Annotated

from pydantic import BaseModel, Field, create_model


import types
A = type('A', (BaseModel,), {'__annotations__': {'a': int}, 'a': 1, '__module__': 'm'})
B = types.new_class('B', (A,), {'frozen': True}, lambda ns: ns.update(__annotations__={'b': 'str'}, b='x', __module__=__name__))
C = type(BaseModel)('C', (B,), {'__module__': __name__}, extra='allow')
print(A, A(), B(), C(z=1), C.model_config, hash(B()) == hash(B()))
D = create_model('D', **{'with space': (int, 1), 'model_name': (str, 'n'), 'class': (int, ...)})
print(D(**{'class': '1'}), inspect.signature(D))
print(create_model('E', a=(None, None), b=('int', 2), c=Annotated[int, Field(3)]).model_fields)
