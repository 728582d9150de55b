# Secrets in reprs, copies, errors and dicts.
import copy
from typing import Dict, List
from pydantic import BaseModel, Field, SecretBytes, SecretField, SecretStr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Vault(BaseModel):
    keys: List[SecretStr] = []
    blobs: Dict[str, SecretBytes] = {}
    empty: SecretStr = SecretStr('')
    pin: SecretBytes = Field(None, max_length=2)


vault = Vault(keys=['a', 1, SecretStr('b')], blobs={'k': 'text'}, pin=12)
print(
    vault,
    vault.dict(),
    vault.json(),
    f'{vault.keys[0]}',
    [k.get_secret_value() for k in copy.deepcopy(vault).keys],
    vault.pin.get_secret_value(),
    sep='\n',
)
print(
    SecretStr('a') == 'a',
    SecretStr('a') != SecretBytes(b'a'),
    isinstance(vault.empty, SecretField),
    bool(vault.empty),
    Vault.schema(),
)
attempt(lambda: Vault(keys=[SecretBytes(b'a')], pin='123'))
