# logging to a stream, unittest's runner, and mocks.
import io
import logging
import sys
import unittest
from unittest import mock

logging.basicConfig(stream=sys.stdout, level='INFO', format='%(levelname)-7s %(name)s:%(lineno)d %(message)s')
log = logging.getLogger('shop.oven')
log.debug('hidden')
log.info('%s degrees', 180)
logging.warning('%(a)s', {'a': 1})
logging.getLogger('shop').setLevel(logging.ERROR)
log.warning('hidden too')
log.error('failed', exc_info=KeyError('k'))
print(log, log.parent, logging.getLevelName(15), log.isEnabledFor(logging.ERROR))

spy = mock.Mock(return_value=3)
print(spy(1, k=2), spy.child.method('x') is spy.child.method.return_value, spy.call_args, spy.mock_calls)
print(spy.call_args == mock.call(1, k=mock.ANY), spy.call_args.kwargs, spy.call_count, spy.method_calls)
try:
    spy.assert_called_once_with(2)
except AssertionError as error:
    print(error)
steps = mock.MagicMock(side_effect=[1, KeyError('k')])
print(steps(), len(steps), list(steps), int(steps), isinstance(mock.Mock(spec=dict), dict))


class Oven:
    def heat(self):
        return 'real'


@mock.patch.object(Oven, 'heat', return_value='fake')
def patched(heat):
    return Oven().heat(), heat.called


with mock.patch('__main__.Oven', 3), mock.patch.dict(settings := {'a': 1}, b=2):
    print(Oven, settings)
print(patched(), Oven().heat(), settings)


class Cases(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        print('class set-up')

    def setUp(self):
        self.addCleanup(print, 'cleanup', self.id())

    def test_passes(self):
        self.assertAlmostEqual(0.1 + 0.2, 0.3)
        self.assertCountEqual('ab', 'ba')
        with self.assertRaisesRegex(KeyError, 'k') as caught:
            steps()
        print(repr(caught.exception))

    def test_fails(self):
        for n in 1, 2:
            with self.subTest(n=n):
                self.assertIn(n, [1], 'why')

    def test_errs(self):
        raise OSError

    @unittest.skip('later')
    def test_skipped(self):
        pass


report = io.StringIO()
result = unittest.TextTestRunner(stream=report).run(unittest.defaultTestLoader.loadTestsFromTestCase(Cases))
print(result, result.failures[0][0], result.failures[0][1].splitlines()[-1])
print(report.getvalue().splitlines()[0], report.getvalue().splitlines()[-1])
