# __setattr__ overrides that track changes, and property setters of subclasses.
from pydantic import BaseModel, PrivateAttr


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Tracked(BaseModel, validate_assignment=True):
    a: int = 0
    _log: list = PrivateAttr(default_factory=list)

    def __setattr__(self, name, value):
        old = getattr(self, name, None)
        super().__setattr__(name, value)
        if not name.startswith('_'):
            self._log.append((name, old, getattr(self, name)))

    @property
    def double(self):
        return self.a * 2

    @double.setter
    def double(self, value):
        self.a = value / 2


class Sub(Tracked):
    @Tracked.double.setter
    def double(self, value):
        BaseModel.__setattr__(self, 'a', -1)


item, sub = Tracked(), Sub()
item.a = '1'
item.double = 8
sub.double = 1
attempt(lambda: setattr(item, 'double', 1))
attempt(lambda: setattr(item, 'nope', 1))
print(item._log, sub._log)
