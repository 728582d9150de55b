# Error classes with codes and templates, and other exceptions.
from pydantic import BaseModel, MissingError, PydanticTypeError, PydanticValueError, ValidationError, errors, validator
from pydantic.error_wrappers import ErrorWrapper


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class NotBar(PydanticValueError):
    code = 'not_bar'
    msg_template = 'value is not "bar", got "{wrong}"'


class OddError(PydanticTypeError):
    msg_template = 'odd'


class Plain(ValueError):
    def __init__(self, level):
        super().__init__('plain')
        self.level = level


class Model(BaseModel):
    a: str

    @validator('a')
    def check(cls, v):
        raise {
            '1': NotBar(wrong=v),
            '2': OddError(),
            '3': Plain(3),
            '4': KeyError('k'),
            '5': AssertionError(),
            '6': errors.IntegerError(),
            '7': UnicodeError('u'),
        }[v]


for text in '1234567':
    attempt(lambda: Model(a=text))
error = ValidationError([ErrorWrapper(MissingError(), loc='x'), [ErrorWrapper(ValueError('no'), loc=('y', 0))]], Model)
print(error, error.errors(), error.raw_errors[0], error.model, isinstance(error, ValueError), error.json(), sep='\n')
try:
    Model()
except ValidationError as caught:
    print(caught.raw_errors, caught.args[1], repr(caught.raw_errors[0].exc))
errors.MissingError.msg_template = 'obligatoire'
attempt(Model)
