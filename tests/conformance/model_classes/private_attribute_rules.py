# What becomes a private attribute, and what is refused.
from typing import Annotated, ClassVar

from pydantic import BaseModel, PrivateAttr, create_model


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Vault(BaseModel):
    size: int = 1
    _plain = [1]
    _typed: int
    _made: list = PrivateAttr(default_factory=list)
    _derived: int = PrivateAttr(default_factory=lambda data: data['size'] + len(data['_made']))
    _marked: Annotated[int, PrivateAttr(default=7)]
    _shared: ClassVar[int] = 2
    __dunder__ = 3


vault = Vault()
print(Vault.__private_attributes__['_plain'], list(Vault.__private_attributes__), vault.__pydantic_private__)
print(repr(Vault._typed), Vault._shared, Vault.__class_vars__, vault._plain is Vault()._plain)
attempt(lambda: vault._typed)
vault._typed = 4
vault._unknown = 5
print(vault.__dict__, vault == Vault(), dict(vault))
del vault._typed
attempt(lambda: delattr(vault, '_typed'))
attempt(lambda: setattr(vault, '_shared', 1))
attempt(lambda: create_model('A', __namespace__={'plain': PrivateAttr()}))
attempt(lambda: create_model('A', __namespace__={'__x__': PrivateAttr()}))
attempt(lambda: PrivateAttr(1, default_factory=int))
