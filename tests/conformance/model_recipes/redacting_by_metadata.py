# Fields marked as sensitive are masked in dumps and reprs.
from typing import Annotated

from pydantic import BaseModel, Field


class Sensitive:
    pass


class Careful(BaseModel):
    @classmethod
    def sensitive(cls):
        return {name for name, field in cls.model_fields.items()
                if Sensitive in field.metadata or (field.json_schema_extra or {}).get('secret')}

    def __repr_args__(self):
        return [(name, '***' if name in self.sensitive() else value) for name, value in super().__repr_args__()]


class Login(Careful):
    user: str
    pin: Annotated[int, Sensitive]
    hint: str = Field('', json_schema_extra={'secret': True})


login = Login(user='u', pin=1)
print(login, [login], login.model_dump(exclude=Login.sensitive()))
