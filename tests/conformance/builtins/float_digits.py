# The shortest digits of a float, where the exponent starts, and ties, in reprs and in JSON.
from pydantic_core import to_json

for exponent in range(-8, 24):
    for number in (10.0**exponent, -1.25 * 10.0**exponent):
        print(number, to_json(number).decode())
for number in (0.0, -0.0, 5e-324, 1.7976931348623157e308, 0.1 + 0.2, 2.0**53, 9.5e-5, 1.00001e-5):
    print(number, to_json(number).decode())
for quarters in range(1, 8):
    number = 2.0**49 + quarters / 4
    print(number, to_json(number).decode())
print(float('inf'), -float('inf'), float('nan'), -float('nan'))
