# Colours and payment cards.
import warnings
from pydantic import TypeAdapter
def show(action):
    try:
        print(repr(action()))
    except Exception as e:
        print(type(e).__name__, e.errors(include_url=False) if hasattr(e, 'errors') else e)
warnings.simplefilter('ignore')
from pydantic.color import Color
from pydantic.types import PaymentCardBrand, PaymentCardNumber
c = Color('hsl(180, 100%, 50%)')
print(repr(c), c.as_hex(), c.as_rgb_tuple(), c.original(), Color((1, 2, 3, .5)).as_hsl(), c == Color('cyan'))
show(lambda: TypeAdapter(Color).validate_python('x'))
show(lambda: (PaymentCardNumber('4242424242424242').masked, PaymentCardNumber.validate_brand('4242424242424242'), str(PaymentCardBrand.amex)))
show(lambda: PaymentCardNumber.validate_luhn_check_digit('41'))
