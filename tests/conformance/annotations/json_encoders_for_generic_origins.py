# An encoder for a class applies to its subscripted forms as Pydantic finds them.
import warnings
from typing import List, Optional

from pydantic import TypeAdapter


warnings.simplefilter("ignore")
for tp in (list[int], List[int], list, List, Optional[list[int]]):
    print(TypeAdapter(tp, config={"json_encoders": {list: len}}).dump_json([5, 6]))
