# PaymentCardNumber and Color still work, with a warning.
import warnings

from pydantic import PaymentCardNumber, TypeAdapter, ValidationError
from pydantic.color import Color
from pydantic.types import PaymentCardBrand


def attempt(annotation, *inputs, **options):
    adapter = TypeAdapter(annotation)
    for value in inputs:
        try:
            result = adapter.validate_python(value, **options)
            print(repr(result), repr(adapter.dump_python(result)), adapter.dump_json(result))
        except ValidationError as error:
            print(error.title, error.errors(include_url=False))


def outline(schema):
    if isinstance(schema, dict):
        return {key: outline(value) for key, value in schema.items() if key not in ('metadata', 'ref', 'schema_ref')}
    if isinstance(schema, (list, tuple)):
        return [outline(item) for item in schema]
    return schema.__name__ if callable(schema) else schema


def describe(*annotations):
    for adapter in map(TypeAdapter, annotations):
        print(outline(adapter.core_schema))
        print(adapter.json_schema(), adapter.json_schema(mode='serialization'))


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter('always')
    card, teal = PaymentCardNumber('4000000000000002'), Color('teal')
print(*[warning.message for warning in caught], sep='\n')
warnings.simplefilter('ignore')

print(card.bin, card.last4, card.masked, card.brand, repr(card.brand), card.brand is PaymentCardBrand.visa)
attempt(PaymentCardNumber, ' 5100000000000008 ', '370000000000002', '4000000000000001', '4000 0000 0000', '40000000000002', '1', '6000000000000007')
attempt(Color, 'Aqua', '#f0f8', '0xABCDEF', 'rgb(1, 2, 3)', 'rgba(1 2 3 / 50%)', 'hsl(270, 60%, 70%)', 'hsla(-.5turn 10% 20% / .25)', (1, 2, 3, 1), teal)
attempt(Color, 'rebeccapurple', 'rgb(256, 0, 0)', 'hsl(0, 101%, 0%)', (1, 2), ('a', 2, 3), (1, 2, 3, 2), (1, 2, 3, 'x'), 5)
describe(PaymentCardNumber, Color)
for color in teal, Color((200, 10, 77, 0.333)), Color('gray'):
    print(color, color.as_hex(), color.as_rgb(), color.as_hsl(), color.as_rgb_tuple(alpha=True), color.as_hsl_tuple(), color.original())
print(teal == Color('#008080'), len({teal, Color((0, 128, 128))}))
show(lambda: Color('#010203').as_named())
