# Containers and models compare by identity first, so it matters which NaN they hold.
import copy
import json
import math
import pickle

from pydantic import BaseModel


class Reading(BaseModel):
    value: float


nan = float('nan')
print(nan is nan, nan is float('nan'), float(nan) is nan, math.nan is math.nan)
print([nan] == [nan], [nan] == [float('nan')], len({nan, nan, float('nan')}))
print(Reading(value=nan) == Reading(value=nan), Reading(value=nan) == Reading(value=float('nan')))
print(Reading(value='nan') == Reading(value='nan'))
print(Reading.model_validate_json('{"value": NaN}') == Reading.model_validate_json('{"value": NaN}'))
reading = Reading(value='NaN')
print(reading == reading.model_copy(), reading == copy.deepcopy(reading))
print(reading == pickle.loads(pickle.dumps(reading)), pickle.dumps(nan) == pickle.dumps(math.nan))
print(json.loads('[NaN]') == json.loads('[NaN]'), math.copysign(1, float('-nan')), float('-nan'))
