//! What type parameter lists and `type` statements create.

use modelpad_value::{Result, unsupported};

use super::Activation;
use crate::bytecode::TypingOp;

impl Activation {
    pub(super) fn typing(&mut self, _op: TypingOp) -> Result<()> {
        Err(unsupported("type parameters"))
    }
}
