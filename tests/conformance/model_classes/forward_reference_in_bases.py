# A forward reference as the argument of a generic base.
from typing import Dict, Generic, Optional, TypeVar, Union

from pydantic import BaseModel, RootModel


T = TypeVar('T')


class Linked(BaseModel, Generic[T]):
    next: Optional[T] = None


class Step(Linked['Step']):
    name: str


class Many(RootModel[list['Many | int']]):
    pass


class Json1(RootModel):
    root: Union[int, Dict[str, 'Json1']]


print(repr(Step(name='a', next={'name': 'b'})), Step.model_fields, Linked['Step'].__pydantic_complete__)
print(repr(Many([1, [2, []]])), Json1({'a': {'b': 1}}).model_dump(), Many.model_json_schema())
