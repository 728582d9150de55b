# Models under unittest.
import io
import unittest
from pydantic import BaseModel, ValidationError, constr


class Account(BaseModel, validate_assignment=True):
    name: constr(min_length=2)
    balance: int = 0


class AccountTest(unittest.TestCase):
    def test_coercion(self):
        self.assertEqual(Account(name=12, balance='3'), {'name': '12', 'balance': 3})

    def test_rejection(self):
        with self.assertRaises(ValidationError) as caught:
            Account(name='a')
        self.assertEqual(caught.exception.errors()[0]['ctx'], {'limit_value': 2})

    def test_assignment(self):
        account = Account(name='ab')
        with self.assertRaisesRegex(ValueError, 'not a valid integer'):
            account.balance = 'x'
        self.assertEqual(account.balance, 0)


result = unittest.TextTestRunner(stream=io.StringIO()).run(
    unittest.defaultTestLoader.loadTestsFromTestCase(AccountTest)
)
print(result.testsRun, result.wasSuccessful())
