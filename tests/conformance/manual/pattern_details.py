# Compiled patterns as types and as constraints.
import re
from typing import Annotated, Pattern
from pydantic import Field, TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
show(lambda: TypeAdapter(Pattern[str]).validate_python(re.compile(b'a')))
show(lambda: TypeAdapter(Pattern).validate_python('('))
show(lambda: TypeAdapter(Pattern[bytes]).dump_json(re.compile(b'a')))
show(lambda: TypeAdapter(Annotated[str, Field(pattern=re.compile('a', re.I))]).validate_python('A'))
show(lambda: TypeAdapter(Annotated[str, Field(pattern='(?!a).')], config={'regex_engine': 'python-re'}).validate_python('a'))
