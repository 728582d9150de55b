# Emails, colours and secrets together.
from typing import List, Optional
from pydantic import BaseModel, EmailStr, Field, NameEmail, SecretStr
from pydantic.color import Color


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Account(BaseModel):
    login: EmailStr
    cc: List[NameEmail] = []
    theme: Optional[Color] = Color('teal')
    password: SecretStr = Field(SecretStr(''), exclude=False)

    class Config:
        json_encoders = {SecretStr: lambda v: v.get_secret_value() or None, Color: Color.as_hex}


account = Account(login='Bo@EXAMPLE.org', cc=['x@example.org', 'Al B <al@example.org>'], password='pw')
print(account, account.json(), account.dict(), Account.schema(), hash(account.password) == hash('pw'), sep='\n')
attempt(lambda: Account(login='bo at example.org', cc=['Al <>'], theme='rgb(1,2)', password=None))
attempt(lambda: Account(login=EmailStr('bo@example.org'), theme=None).json())
