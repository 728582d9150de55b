# ByteSize units and card brands.
from pydantic import BaseModel, ByteSize, PaymentCardNumber, parse_obj_as
from pydantic.types import PaymentCardBrand


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


for text in (1, 1.9, '2', '1k', '1 KB', '.5gib', '3 m', '1e3', '-1kb', 'kb', '1 EiB', '5 b', None):
    attempt(
        lambda: (
            size := parse_obj_as(ByteSize, text),
            size.human_readable(),
            size.human_readable(decimal=True),
            type(size).__name__,
        )
    )
attempt(lambda: ByteSize(1).to('x'))


class Card(BaseModel):
    number: PaymentCardNumber


for number in ('370000000000002', '5100000000000008', 4000000000000002, '6011000000000004', '37000000000000002', '123'):
    attempt(
        lambda: (card := Card(number=number).number, card.brand is PaymentCardBrand.amex, card.brand.name, card.last4)
    )
print(Card.schema())
