# Error classes made by hand, and pickled.
import pickle
from pydantic import PydanticUserError, PydanticUndefinedAnnotation, PydanticDeprecatedSince20, PydanticDeprecationWarning, ValidationError
from pydantic_core import PydanticCustomError, PydanticKnownError, InitErrorDetails
e = ValidationError.from_exception_data('T', [InitErrorDetails(type='greater_than', loc=('a', 0), input=1, ctx={'gt': 2}), {'type': PydanticCustomError('x', 'y {z}', {'z': 1}), 'input': None}])
print(pickle.loads(pickle.dumps(e)), ValidationError.__mro__)
print(PydanticUserError('m', code='x'), PydanticUserError.__mro__, PydanticKnownError('int_type').message())
w = PydanticDeprecationWarning('Old.', since=(2, 1))
print(w, w.expected_removal, w.message, PydanticDeprecatedSince20('x'))
try:
    nope
except NameError as n:
    print(PydanticUndefinedAnnotation.from_name_error(n).name)
