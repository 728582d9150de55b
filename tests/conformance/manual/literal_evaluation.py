# Defaults read back with ast.literal_eval.
import ast
from typing import Annotated
from pydantic import BeforeValidator, TypeAdapter
print(TypeAdapter(Annotated[list[int], BeforeValidator(ast.literal_eval)]).validate_python("[1, '2']"))
for text in ' {1: (-2, +3.5), "a" "b": [None, ..., b"c"]}', 'set()', '{1}', '-1+2j', '1+2', '--1', '-True', 'x', 'f"{1}"', '[*()]', 'set([1])', '[\n len]', '1 +', 5:
    try:
        print(repr(ast.literal_eval(text)))
    except (ValueError, SyntaxError) as e:
        print(type(e).__name__, str(e).split(': <')[0])
