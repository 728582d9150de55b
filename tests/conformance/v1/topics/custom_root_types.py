# Models with a `__root__` field.
from typing import Dict, List
from pydantic import BaseModel, create_model, parse_obj_as, parse_raw_as, schema_json_of


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Names(BaseModel):
    __root__: List[str]

    def __iter__(self):
        return iter(self.__root__)


class Scores(BaseModel):
    __root__: Dict[str, int]


class Game(BaseModel):
    names: Names
    scores: Scores = None


print(
    Names(__root__=[1]),
    Names.parse_obj(['a']).json(),
    Names.parse_obj({'__root__': ['b']}).dict(),
    list(Names.parse_raw('["c"]')),
)
attempt(lambda: Scores.parse_obj({'__root__': {'a': 1}}))
game = Game(names=['a'], scores={'a': '1'})
print(game, game.dict(), game.json(), Game.schema(), Names.schema())
attempt(lambda: Game(names=[None]))
attempt(lambda: create_model('Both', __root__=(int, ...), other=1))
attempt(lambda: parse_obj_as(List[Game], [{}]))
print(parse_raw_as(Dict[int, bool], '{"1": "no"}'), schema_json_of(List[int], indent=1))
