# A field that holds JSON text of another model.
from pydantic import BaseModel, Json


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


class Payload(BaseModel):
    n: int


class Envelope(BaseModel):
    body: Json[Payload]
    anything: Json = None
    either: Json[list[int]] | list[int] = []


envelope = Envelope(body='{"n": "1"}', anything=b'[null]', either=['2'])
print(envelope, envelope.model_dump_json(), envelope.model_dump(round_trip=True))
attempt(lambda: Envelope(body='{"n": }', anything=1))
