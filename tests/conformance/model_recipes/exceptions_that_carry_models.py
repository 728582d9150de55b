# Models inside exceptions, generators and context managers.
from pydantic import BaseModel


class Problem(BaseModel):
    code: int
    detail: str = ''


class ApiError(Exception):
    def __init__(self, **data):
        self.problem = Problem(**data)
        super().__init__(self.problem)


class Session(BaseModel):
    open: bool = False

    def __enter__(self):
        self.open = True
        return self

    def __exit__(self, kind, error, traceback):
        self.open = False
        print('closing after', repr(error))
        return isinstance(error, ApiError)


with Session() as session:
    print(session)
    raise ApiError(code='404')


print(session, session.model_fields_set)
