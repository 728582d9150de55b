# Models through pprint, format strings and json.
import json
from datetime import date

from pydantic import BaseModel
from pydantic_core import to_jsonable_python


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


import pprint


class Line(BaseModel):
    text: str
    when: date = date(2030, 1, 1)


lines = [Line(text='a' * 50), Line(text="it's\n")]
pprint.pprint(lines)
pprint.pprint(lines[0].model_dump(), width=30)
print('%s | %r' % (lines[1], lines[1]), '{0.text!r} {0.when:%Y}'.format(lines[1]))
attempt(lambda: json.dumps(lines))
print(json.dumps(lines, default=to_jsonable_python))
name, when = lines[1]
print(name, when, ('text', "it's\n") in lines[1], 'text' in lines[1])
