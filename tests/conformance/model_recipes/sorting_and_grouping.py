# Models with operator, itertools and statistics.
from pydantic import BaseModel, TypeAdapter


import itertools, operator, statistics


class Score(BaseModel):
    team: str
    points: int


scores = TypeAdapter(list[Score]).validate_python({'team': team, 'points': points} for team, points in zip('abab', '3142'))
scores.sort(key=operator.attrgetter('team', 'points'))
for team, group in itertools.groupby(scores, operator.attrgetter('team')):
    print(team, statistics.mean(score.points for score in group))


print(scores.index(Score(team='b', points=1)), list(map(Score.model_dump, scores[:1])), max(scores, key=lambda s: s.points))
