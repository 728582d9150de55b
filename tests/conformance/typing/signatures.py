# inspect.signature of functions, methods, classes and partials, and binding arguments.
import functools
import inspect
from inspect import Parameter, Signature
from typing import Optional


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


def bake(dish, /, heat: int = 180, *extras: str, fan: Optional[bool] = None, **notes) -> 'Dish':
    """Bake it.

        Slowly.
    Then serve.
    """


class Oven:
    def __init__(self, size: float, *, lit=False): ...

    def __call__(self, dish): ...

    @classmethod
    def small(cls, size=1): ...


@functools.wraps(bake)
def wrapper(*args, **kwargs): ...


for target in (
    bake,
    wrapper,
    Oven,
    Oven(1),
    Oven.small,
    Oven.__init__,
    functools.partial(bake, 1, heat=2),
    lambda: 0,
    1,
):
    attempt(lambda: inspect.signature(target))
signature = inspect.signature(bake)
for parameter in signature.parameters.values():
    print(
        repr(parameter),
        repr(parameter.kind),
        parameter.kind,
        parameter.default,
        parameter.annotation is Parameter.empty,
    )
bound = signature.bind('pie', 1, 'x', y=2)
print(bound, bound.args, bound.kwargs, bound.apply_defaults(), bound.arguments, signature.bind_partial(heat=1))
for action in (
    signature.bind,
    lambda: signature.bind(1, 2, heat=3),
    lambda: inspect.signature(Oven).bind(1, 2),
    lambda: inspect.signature(Oven).bind(1, z=2),
    lambda: Parameter('1x', Parameter.KEYWORD_ONLY),
    lambda: Signature([Parameter('a', 3), Parameter('b', 1)]),
):
    attempt(action)
print(
    Signature([Parameter('a', Parameter.KEYWORD_ONLY, default=1)], return_annotation=None),
    signature == inspect.signature(wrapper),
)
print(repr(inspect.getdoc(bake)), inspect.getfullargspec(bake), inspect.get_annotations(bake))
print(
    [name for name, _ in inspect.getmembers(Oven, inspect.isfunction)],
    inspect.isclass(Oven),
    inspect.ismethod(Oven.small),
)
print(inspect.currentframe().f_globals['__name__'])
