# model_post_init replaced after the class is made.
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


from unittest import mock


class Without(BaseModel):
    pass


class With(BaseModel):
    def model_post_init(self, context):
        print('original')


Without.model_post_init = lambda self, context: print('never')
With.model_post_init = lambda self, context: print('replaced')
Without(), With(), With.model_construct(), With().model_copy()


class Secretive(BaseModel):
    _a: int = 1

    def model_post_init(self, context):
        """Doc."""
        raise ValueError('refused')


attempt(Secretive)
attempt(Secretive.model_construct)
print(Secretive.model_post_init.__doc__, Secretive.model_post_init.__wrapped__.__name__)
with mock.patch.object(Secretive, 'model_post_init') as patched:
    print(Secretive().__pydantic_private__, patched.call_count)
