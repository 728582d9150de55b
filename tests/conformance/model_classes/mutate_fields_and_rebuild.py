# Changing model_fields or model_config counts only after a forced rebuild.
from annotated_types import Lt
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Knob(BaseModel):
    turns: int


Knob.model_fields['turns'].default = 3
Knob.model_fields['turns'].metadata.append(Lt(5))
Knob.model_config['extra'] = 'forbid'
attempt(Knob)
print(Knob.model_rebuild(), Knob.model_rebuild(force=True))
attempt(Knob)
attempt(lambda: Knob(turns=7, other=1))
