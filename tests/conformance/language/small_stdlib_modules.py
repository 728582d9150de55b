# io, textwrap, heapq, bisect, os, contextvars, weakref, keyword and sys.
import bisect
import contextlib
import contextvars
import heapq
import importlib
import io
import keyword
import os.path
import sys
import textwrap
import weakref

text = io.StringIO('one\ntwo\n')
print(text.readline(), text.tell(), text.write('TW'), repr(text.getvalue()), text.seek(0), list(text))
data = io.BytesIO()
print(data.write(b'abc'), data.seek(5), data.write(b'z'), data.getvalue(), data.seek(-2, 2), data.read())
with contextlib.redirect_stdout(io.StringIO()) as captured:
    print('hidden', 1, sep='-')
print(repr(captured.getvalue()), file=sys.stdout)

prose = 'A well-known fact -- or so-called--is that  extraordinarily long words\tbreak.\nThe end.'
for width in 8, 15, 30:
    print(textwrap.wrap(prose, width), repr(textwrap.shorten(prose, width)))
print(textwrap.fill(prose, 25, initial_indent='* ', subsequent_indent='  ', max_lines=3))
print(repr(textwrap.dedent('\n    a\n      b\n  \n    c')), repr(textwrap.indent('a\n\nb', '> ')))

heap = [5, 3, 8, 1, 9, 2, 2]
heapq.heapify(heap)
heapq.heappush(heap, 0)
print(heap, heapq.heappop(heap), heapq.heappushpop(heap, 4), heap, heapq.nlargest(2, heap))
print(list(heapq.merge([1, 4], [2, 3], [])), bisect.bisect_left([1, 2, 2], 2), bisect.bisect([1, 2, 2], 2))

print(os.path.join('a', 'b/', 'c.tar.gz'), os.path.splitext('a/.b.c'), os.path.split('/a'))
print(os.path.normpath('a/../../b/./c/'), os.getenv('NO_SUCH_VARIABLE', 'unset'), os.fspath('x'))

colour = contextvars.ContextVar('colour', default='red')
token = colour.set('blue')
print(colour.get(), contextvars.copy_context().run(colour.set, 'green').old_value, colour.get())
colour.reset(token)
print(colour.get(), colour.get('given'), token.old_value)


class Thing:
    pass


thing = Thing()
print(weakref.ref(thing)() is thing, weakref.WeakValueDictionary(a=thing)['a'] is thing)
print(keyword.iskeyword('class'), keyword.issoftkeyword('match'), len(keyword.kwlist))
print(sys.version_info >= (3, 13), sys.version_info[:2], sys.version_info.minor, sys.float_info.epsilon)
print(importlib.import_module('os.path').basename('a/b'), sys.modules[__name__].thing is thing)
print(sys._getframe().f_code.co_name, (lambda: sys._getframe(1).f_lineno)())
for source in 'import not_installed', 'from . import sibling', 'sys.exit(3)':
    try:
        exec(source)
    except (ImportError, SystemExit) as error:
        print(repr(error))
