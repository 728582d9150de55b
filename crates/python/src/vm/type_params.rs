//! What type parameter lists and `type` statements create.

use modelpad_value::{Result, Str, Value};

use super::Activation;
use crate::bytecode::TypingOp;
use crate::stdlib::types;

impl Activation {
    pub(super) fn typing(&mut self, op: TypingOp) -> Result<()> {
        let made = match op {
            TypingOp::GenericBase => types::generic_base(self.pop()),
            TypingOp::Alias => {
                let (parameters, value) = self.pop_pair();
                types::new_type_alias(self.pop_name()?, parameters, value)
            }
            TypingOp::TypeVar => {
                let default = self.pop_optional();
                let constraints = self.pop_optional();
                let bound = self.pop_optional();
                types::new_type_var(self.pop_name()?, bound, constraints, default)
            }
            TypingOp::ParamSpec => {
                let default = self.pop_optional();
                types::new_param_spec(self.pop_name()?, default)
            }
            TypingOp::TypeVarTuple => {
                let default = self.pop_optional();
                types::new_type_var_tuple(self.pop_name()?, default)
            }
        }?;
        self.push(made);
        Ok(())
    }

    fn pop_name(&mut self) -> Result<Str> {
        self.pop().expect_str().cloned()
    }

    fn pop_optional(&mut self) -> Option<Value> {
        self.pop().non_none().cloned()
    }
}
