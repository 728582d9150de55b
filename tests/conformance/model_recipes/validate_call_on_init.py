# validate_call on an ordinary class, with models as arguments.
from pydantic import BaseModel, ConfigDict, HttpUrl, ValidationError, validate_call


class Options(BaseModel):
    retries: int = 0


class Client:
    @validate_call(config=ConfigDict(strict=False, arbitrary_types_allowed=True))
    def __init__(self, url: HttpUrl, options: Options = Options(), **headers: str):
        print(url, repr(options), headers)


Client('http://x', {'retries': '2'}, accept='a')
try:
    Client(options={'retries': 'x'}, accept=1)
except ValidationError as error:
    print(error.title, [(line['type'], line['loc']) for line in error.errors()])
