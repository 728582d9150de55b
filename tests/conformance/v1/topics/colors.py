# Color in its many spellings.
from pydantic import BaseModel
from pydantic.color import Color


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Paint(BaseModel):
    color: Color = 'red'


for value in (
    'Purple',
    '#f0f8',
    '7fffd4',
    (1, 2, 3),
    [1, 2, 3, 0.5],
    'rgb(1, 2, 3)',
    'rgba(0, 0, 0, 50%)',
    'hsl(270, 60%, 70%)',
    'nope',
    (1, 2),
    (300, 0, 0),
    5,
    Color('blue'),
):
    attempt(lambda: Paint(color=value))
color = Color('hsl(180, 100%, 50%)')
print(
    color,
    color.as_hex(),
    color.as_rgb(),
    color.as_hsl(),
    color.as_rgb_tuple(alpha=True),
    color.original(),
    Paint(color=color).json(),
    Paint.schema(),
)
attempt(Color((1, 2, 3)).as_named)
