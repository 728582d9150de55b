# Root validators that change, drop and reject values.
from pydantic import BaseModel, root_validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Model(BaseModel):
    a: int
    b: int = 2

    class Config:
        validate_assignment = True

    @root_validator(pre=True)
    def rename(cls, values):
        print('pre', values)
        assert 'card' not in values, 'no cards'
        if 'old' in values:
            values['a'] = values.pop('old')
        return values

    @root_validator
    def first(cls, values):
        print('first', values)
        if values.get('a') == 13:
            raise ValueError('thirteen')
        return {**values, 'total': values.get('a', 0) + values['b']}

    @root_validator(skip_on_failure=True)
    @classmethod
    def second(cls, values):
        return None if values['a'] == 99 else values


for data in ({'old': '1'}, {'card': 1}, {}, {'a': 13}, {'a': 99}, {'a': 1, 'b': 'x'}):
    attempt(lambda: Model(**data))
m = Model(a=1)
for name, value in (('a', '5'), ('a', 13), ('b', 'x'), ('total', 0), ('a', 99)):
    attempt(lambda: setattr(m, name, value))
    print(m, sorted(m.__fields_set__))
print(Model.rename({'x': 1}), len(Model.__post_root_validators__))
