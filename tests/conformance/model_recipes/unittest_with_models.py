# Models checked with unittest's assertions.
from pydantic import BaseModel, PydanticDeprecatedSince20, ValidationError


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


import unittest


class Box(BaseModel):
    n: int


case = unittest.TestCase()
case.assertEqual(Box(n='1'), Box(n=1))
with case.assertRaisesRegex(ValidationError, 'int_parsing') as caught:
    Box(n='x')


print(caught.exception.error_count())
with case.assertWarns(PydanticDeprecatedSince20):
    Box(n=1).dict()


attempt(lambda: case.assertEqual(Box(n=1), Box(n=2)))
attempt(lambda: case.assertIsInstance(Box(n=1), dict))
