# Missing attributes, failing properties and calls with the wrong arguments.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Thing(BaseModel):
    a: int = 1

    @property
    def broken(self):
        return self.a.nothing


class Early(Thing):
    def __init__(self):
        self.a = 2


thing = Thing()
for action in (lambda: thing.b, lambda: thing.broken, lambda: Thing.a, Early, lambda: Thing(1), lambda: thing['a'],
               lambda: thing.model_dump(True), lambda: thing.model_dump(indent=1), lambda: Thing.model_validate(),
               lambda: Thing.model_validate({}, True), lambda: setattr(thing, 'broken', 1),
               lambda: delattr(thing, 'b'), lambda: Thing.model_validate({}, by_alias=False), lambda: len(thing),
               lambda: setattr(thing, 'model_fields_set', 1), lambda: setattr(thing, 'model_dump', 1)):
    attempt(action)
