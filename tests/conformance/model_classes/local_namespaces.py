# String annotations see the locals of the defining function.
from pydantic import BaseModel


def build():
    Amount = int

    class Bill(BaseModel):
        class Line(BaseModel):
            amount: 'int'
        lines: 'list[Line]'
        next: 'Bill | None' = None
        total: 'Amount' = 0
        note: 'Note' = 'x'
    print(Bill.__pydantic_complete__)
    Note = str
    print(Bill(lines=[{'amount': '2'}], next={'lines': []}))
    return Bill


class Sub(build()):
    extra: 'int' = 1


print(Sub(lines=[]))
