# URL subclasses, defaults and JSON.
from typing import List
from pydantic import AmqpDsn, AnyUrl, BaseModel, CockroachDsn, HttpUrl, PostgresDsn, validator


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Socket(AnyUrl):
    allowed_schemes = {'ws'}
    user_required = True

    @staticmethod
    def get_default_parts(parts):
        return {'path': '/feed'}


class Model(BaseModel):
    socket: Socket = None
    links: List[HttpUrl] = []
    queue: AmqpDsn = None
    roach: CockroachDsn = None
    db: PostgresDsn = None

    @validator('db')
    def has_name(cls, v):
        assert v.path and len(v.path) > 1, 'database must be provided'
        return v


m = Model(
    socket='ws://me@a.io',
    links=['https://a.io:443/x?', 'http://bücher.de:80', b'http://a.io#'],
    queue='amqp://',
    roach='cockroachdb://u:@h.io',
    db='postgresql+asyncpg://u:p%40@10.0.0.1:5/d?x=1',
)
print(m, m.json(), m.copy(deep=True).socket.path, Model(**m.dict()) == m, m.links[0] + '/y', sep='\n')
attempt(
    lambda: Model(
        socket='http://a.io', links=['http://a.io/' + 'x' * 2100, 'http://a..io', 'http:/a.io'], db='postgres://u@h/'
    )
)
attempt(lambda: Model(socket='ws://a.io'))
print(Model.schema()['properties'])
