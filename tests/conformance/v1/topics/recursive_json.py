# Mutually recursive models, deep input and cycles.
from typing import Dict, List, Optional, Union
from pydantic import BaseModel


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Folder(BaseModel):
    name: str
    entries: List[Union['File', 'Folder']] = []


class File(BaseModel):
    size: int
    parent: Optional[Folder]


Folder.update_forward_refs()
root = Folder(name='/', entries=[{'size': 1}, {'name': 'sub', 'entries': [{'size': '2', 'parent': {'name': 'p'}}]}])
print(root, root.json(exclude_none=True), Folder.schema_json(), sep='\n')
attempt(lambda: Folder(name='/', entries=[{'entries': [{}]}]))


class Doc(BaseModel):
    __root__: Union[int, List['Doc'], Dict[str, 'Doc']]


print(Doc.parse_obj({'a': [1, ['2']]}).json(), Doc.schema())
