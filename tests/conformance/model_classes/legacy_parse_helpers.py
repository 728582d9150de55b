# parse_raw with pickles and encodings, and the schema helpers.
import pickle
import warnings

from pydantic import BaseModel, ValidationError, parse_obj_as, schema_json_of, schema_of


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


warnings.simplefilter('ignore')
from pydantic.deprecated.parse import Protocol as Wire, load_str_bytes


class Note(BaseModel):
    a: str


raw = pickle.dumps({'a': 'x'})
for options in ({'proto': Wire.pickle, 'allow_pickle': True}, {'content_type': 'application/pickle', 'allow_pickle': True},
                {'proto': Wire.pickle}, {'content_type': 'application/pickle'}, {'proto': 'zip'}):
    try:
        print(Note.parse_raw(raw, **options))
    except (ValidationError, RuntimeError) as error:
        print(error.errors()[0]['msg'] if isinstance(error, ValidationError) else error)


print(Note.parse_raw('{"a": "é"}'.encode('latin1'), encoding='latin1'), load_str_bytes('[1]'))
attempt(lambda: Note.parse_raw(b'\xff'))
print(schema_of(list[Note], title=lambda kind: 'T'), schema_json_of(int, indent=1), parse_obj_as(Note, {'a': 'b'}, type_name='x'))
print(Note.schema(ref_template='{model}', by_alias=False), Note.construct({'z'}, a=1).__fields_set__)
