# The differences between two instances.
from pydantic import BaseModel


class Conf(BaseModel):
    class Db(BaseModel):
        host: str = 'a'
        port: int = 1
    db: Db = Db()
    debug: bool = False


def diff(old, new, path=()):
    for (name, before), (_, after) in zip(old, new):
        if isinstance(before, BaseModel):
            yield from diff(before, after, (*path, name))
        elif before != after:
            yield (*path, name), before, after


new = Conf(db={'port': '2'}, debug='1')
print(list(diff(Conf(), new)), new.model_dump(exclude_defaults=True), new.model_dump(exclude_unset=True))
new.db.host = 'b'
print(new.model_dump(exclude_unset=True), Conf().db)
