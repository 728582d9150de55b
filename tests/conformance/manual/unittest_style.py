# A test case class around a model.
import io, re, unittest, contextlib
from pydantic import BaseModel, ValidationError
class M(BaseModel):
    a: int
class T(unittest.TestCase):
    def test_a(self):
        with self.assertRaisesRegex(ValidationError, re.escape('[type=missing,')) as c:
            M()
        self.assertCountEqual(c.exception.errors()[0], ['type', 'loc', 'msg', 'input', 'url'])
        with self.assertWarns(DeprecationWarning), self.subTest(x=1):
            M(a=1).dict()
r = unittest.TextTestRunner(stream=io.StringIO()).run(unittest.defaultTestLoader.loadTestsFromTestCase(T))
print(r.wasSuccessful(), r.testsRun)
