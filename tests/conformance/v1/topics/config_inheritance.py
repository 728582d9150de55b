# Config from parents, keywords and shared classes.
from datetime import date, timedelta
from pydantic import BaseConfig, BaseModel, Extra


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Shared(BaseConfig):
    anystr_strip_whitespace = True
    json_encoders = {date: lambda v: 'a date'}


class A(BaseModel):
    Config = Shared
    name: str = ''
    day: date = date(2020, 1, 1)


class B(BaseModel):
    class Config:
        extra = Extra.allow
        anystr_strip_whitespace = False
        title = 'From B'


class C(A, B):
    span: timedelta = timedelta(1)
    nick: str = ''

    class Config(A.Config):
        json_encoders = {timedelta: lambda v: 'a span'}


class D(B, A, allow_mutation=False):
    nick: str = ''


for model in (C, D):
    print(
        model(name=' a ', nick=' n ', other=1).json(),
        model.schema()['title'],
        model.__config__.extra,
        list(model.__fields__),
    )
attempt(lambda: setattr(D(), 'name', ''))
