//! Calling the user's plain and wrap serializer functions.

use modelpad_value::exception::RECURSION_ERROR;
use modelpad_value::{Exception, Result, Value, runtime_error};
use smallvec::SmallVec;

use super::Dump;
use crate::serializers::SERIALIZATION_ERROR;
use crate::serializers::errors::{Mismatch, Step, describe, is_final};
use crate::serializers::node::FunctionNode;
use crate::serializers::script::{Handler, Info};
use crate::serializers::selection::Selection;

impl Dump {
    pub(super) fn function(
        &mut self,
        node: &FunctionNode,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        if !self.applies(node.when_used, value) {
            return self.value(&node.inner, value, selection);
        }
        let error = match self.call(node, value, selection) {
            // The function has seen the selection, so it is not applied to the result.
            Ok(result) => return self.value(&node.result, &result, &Selection::EVERYTHING),
            Err(error) => error,
        };
        let Some(mismatch) = error.payload::<Mismatch>() else {
            return Err(blame(node, error).into());
        };
        self.fail_or_warn(mismatch)?;
        self.infer(value, selection)
    }

    fn call(&self, node: &FunctionNode, value: &Value, selection: &Selection) -> Result<Value> {
        let mut args = SmallVec::<[Value; 4]>::new();
        if node.takes_model {
            args.push(self.at.model.clone().ok_or_else(|| outside_model(node))?);
        }
        args.push(value.clone());
        if node.wraps {
            args.push(Value::object(Handler {
                node: node.inner.clone(),
                selection: selection.clone(),
                at: self.at.clone(),
            }));
        }
        if node.takes_info {
            args.push(Value::object(Info {
                options: self.at.options.clone(),
                selection: selection.clone(),
                field_name: self.at.field_name.clone().filter(|_| node.takes_model),
            }));
        }
        node.function.call(&args[..])
    }
}

fn outside_model(node: &FunctionNode) -> Exception {
    let mode = if node.wraps { "wrap" } else { "plain" };
    runtime_error(format!(
        "Function {mode} serializer expected to be run inside the context of a model field but no model was found"
    ))
}

/// The error that a dump ends with when a serializer function raises `error`.
fn blame(node: &FunctionNode, error: Exception) -> Exception {
    if is_final(&error) || error.is_a(&RECURSION_ERROR) {
        return error;
    }
    if error.is_a(&SERIALIZATION_ERROR) {
        return SERIALIZATION_ERROR.error(error.message());
    }
    let message = format!(
        "Error calling function `{}`: {}",
        node.function_name(),
        describe(&error)
    );
    SERIALIZATION_ERROR.error(message).caused_by(error)
}
