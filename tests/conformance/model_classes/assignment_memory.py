# A class remembers how it handled a name, even after its config changes.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Dial(BaseModel):
    a: int = 0
    b: int = 0


dial = Dial()
dial.a = 1
Dial.model_config['frozen'] = True
dial.a = 2
attempt(lambda: setattr(dial, 'b', 2))
Dial.model_config['frozen'] = False
Dial.model_config['validate_assignment'] = True
dial.b = '3'
dial.a = '3'
print(dial)
