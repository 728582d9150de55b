# Regular expressions: matching, substitution, and the messages for bad patterns.
import pickle
import re


def fault(pattern):
    try:
        re.compile(pattern)
    except re.error as error:
        return str(error)


PAIR = re.compile(r'(?P<key>\w+)=(?P<value>\d+)?')


def show(compute):
    try:
        print(repr(compute()))
    except Exception as error:
        print(f'{type(error).__name__}: {error}')


show(lambda: (PAIR, PAIR.pattern, PAIR.flags, PAIR.groups, dict(PAIR.groupindex), re.compile(b'a', 2 | 16), PAIR == re.compile(PAIR.pattern), type(PAIR)))
show(lambda: [(m, m.groups('-'), m.groupdict(), m.span('value'), m.lastgroup, m[0], m.group(1, 2)) for m in PAIR.finditer('é=1, b=')])
show(lambda: (PAIR.match(' a=1'), PAIR.match(' a=1', 1), PAIR.search('ab=12', 1, 4), PAIR.fullmatch('a=1x'), re.fullmatch('a|ab', 'ab')))
show(lambda: PAIR.match('a=1').group(3))
show(lambda: pickle.loads(pickle.dumps(PAIR)))
show(lambda: PAIR.match(5))
show(lambda: PAIR.match(b'a'))
show(lambda: re.compile(5))
show(lambda: re.compile(PAIR, 2))
show(lambda: [bool(re.match(pattern, 'ab\n')) for pattern in (r'ab$', r'ab\Z', r'^ab\n$', r'a.$', r'ab.', r'(?s)ab.')])
show(lambda: (re.findall(r'^\w', 'a\nb', re.M), re.findall(r'\w+', 'né ²'), re.findall(r'\w+', 'né', re.A), re.findall(r'(?a)\b.', 'né a'), re.findall(r'\d', '1٢')))
show(lambda: (re.findall(r'(a)(b)?', 'aab'), re.findall(r'a*', 'baac'), re.findall(r'|a', 'a'), re.findall(r'[]a-]', ']-b'), re.findall(r'[\s\d&&[]', '& 1[')))
show(lambda: (re.findall(r'a{2}|b{,2}c|x{|y{a}', 'aa bbc x{ y{a}'), re.findall(r'\<\ \#\-', '< #-'), re.findall(r'\101\x42\u0043\N{DIGIT ONE}', 'ABC1')))
show(lambda: (re.search(r'(?i)straße', 'STRAßE'), re.search(r'(?i:a)b', 'AB Ab'), re.search('a b # c\n d', 'abd', re.X), re.search(r'(\w)\1', 'abb')))
show(lambda: (re.search(r'(?<=\$)\d+(?!%)', '$50%'), re.search(r'(<)?a(?(1)>|!)', '<a! <a>'), re.search(r'a++a', 'aaa'), re.search(r'(?>a|ab)c', 'abc')))
show(lambda: bool(re.match(r'^(?=.*[A-Z])(?=.*\d)[\w!]{8,}$', 'Password1!')))
show(lambda: (re.split(r'\s*,\s*', 'a , b,c'), re.split(r'(-)|\+', 'a-b+c'), re.split('', 'ab'), re.split(',', 'a,b,c', maxsplit=1)))
show(lambda: (re.sub(r'(?<!^)(?=[A-Z])', '_', 'HttpUrlX'), re.sub('x*', '-', 'axb'), re.subn('a', 'b', 'aaa', count=2), re.sub(b'\xff', b'\\n', b'a\xff')))
show(lambda: (PAIR.sub(r'\g<value>:\1\g<0>\n\.', 'a=1 b='), PAIR.sub(lambda m: m['key'].upper(), 'a=1'), PAIR.match('a=1').expand(r'\2\1')))
show(lambda: PAIR.sub(r'\3', 'a=1'))
show(lambda: PAIR.sub(r'\g<other>', 'a=1'))
show(lambda: PAIR.sub(r'\d', 'a=1'))
show(lambda: PAIR.sub(lambda m: 1, 'a=1'))
show(lambda: (re.escape('a.b-c_d é*'), re.match('((a)(b))', 'ab').lastindex, re.match('a', 'a').regs))
show(lambda: [fault(pattern) for pattern in ('(', 'a)', '[a', '*a', 'a**', '^*', 'a{3,1}', '[z-a]', r'[\d-x]', '\\', r'\p{L}', r'\z', r'\1', r'\x1')])
show(lambda: [fault(pattern) for pattern in ('(?<n>a)', '(?P<1>a)', '(?P<a>a)(?P<a>b)', '(?P=a)', '(?<=a+)b', 'a(?i)', '(?', '(?z)', '(?i', 'a\n(', '(?P<a')])
show(lambda: (re.I, re.I | re.M, int(re.S | re.X), re.IGNORECASE is re.I, re.NOFLAG, re.Pattern[str]))
