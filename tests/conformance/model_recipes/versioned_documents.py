# Old versions of a document upgraded on reading.
from typing import Annotated, Literal

from pydantic import AfterValidator, BaseModel, Field, TypeAdapter


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class V1(BaseModel):
    version: Literal[1]
    name: str

    def upgrade(self):
        return V2(version=2, names=self.name.split())


class V2(BaseModel):
    version: Literal[2]
    names: tuple[str, str]


Current = Annotated[Annotated[V1 | V2, Field(discriminator='version')], AfterValidator(lambda doc: doc.upgrade() if doc.version == 1 else doc)]
for doc in ({'version': 1, 'name': 'a b'}, {'version': 1, 'name': 'a'}, {'version': '2'}, {'version': 2, 'names': 'ab'}):
    attempt(lambda: TypeAdapter(Current).validate_python(doc))
