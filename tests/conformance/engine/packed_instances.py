# A new instance keeps its fields without a dict. Whatever touches it first must not be able to tell.
import copy
import pickle

from pydantic import BaseModel, ValidationError, create_model, field_validator
from pydantic_core import PydanticUseDefault


class Oven(BaseModel):
    degrees: int
    trays: list[int] = []
    name: str = 'oven'


def assign(oven):
    oven.trays = [1]
    return oven, sorted(oven.model_fields_set)


def delete(oven):
    del oven.name
    return oven, hasattr(oven, 'name')


def write_dict(oven):
    oven.__dict__['degrees'] = 5
    return oven.degrees, vars(oven) is oven.__dict__


def mark(oven):
    oven.model_fields_set.add('trays')
    return oven.model_dump(exclude_unset=True)


def initialise_again(oven):
    before = oven.__dict__
    oven.__init__(degrees=9)
    return before, oven, sorted(oven.model_fields_set)


def hold_itself(oven):
    oven.trays.append(oven)
    return oven.trays[0] is oven


USES = [
    lambda oven: (oven.degrees, oven.name, oven.trays is oven.trays, hasattr(oven, 'nothing')),
    lambda oven: (oven.__pydantic_extra__, oven.__pydantic_private__, oven.model_extra),
    lambda oven: oven == Oven(degrees=1, name='x'),
    lambda oven: pickle.loads(pickle.dumps(oven)),
    lambda oven: (copy.copy(oven), copy.deepcopy(oven), oven.model_copy(update={'name': 'y'})),
    lambda oven: object.__setattr__(oven, '__pydantic_extra__', {'a': 1}) or oven,
    dict, vars, assign, delete, write_dict, mark, initialise_again, hold_itself,
]
for use in USES:
    results = {
        repr(use(Oven(name='x', degrees=1))),
        repr(use(Oven.model_validate({'name': 'x', 'degrees': 1}))),
        repr(use(Oven.model_validate_json('{"name": "x", "degrees": 1}'))),
    }
    print(*results)


class Choosy(BaseModel, extra='forbid'):
    a: int = 1
    b: int = 2

    @field_validator('a')
    @classmethod
    def choose(cls, a):
        if a < 0:
            raise PydanticUseDefault()
        return a


print(Choosy(a=-1, b=3), sorted(Choosy(a=-1, b=3).model_fields_set))
for data in ({'a': 1, 'c': 2}, {'a': 'x', 3: 2}):
    try:
        Choosy.model_validate(data)
    except ValidationError as error:
        print([(each['type'], each['loc']) for each in error.errors()])

for count in (63, 64, 65):
    Wide = create_model('Wide', **{f'f{index}': (int, 0) for index in range(count)})
    last = f'f{count - 1}'
    for wide in (Wide(**{last: 7}), Wide.model_validate_json(f'{{"{last}": 7}}')):
        print(getattr(wide, last), wide.f0, wide.model_fields_set, len(wide.__dict__))
