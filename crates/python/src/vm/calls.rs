//! Calling, and making functions.

use std::rc::Rc;

use modelpad_value::builtins::SUPER;
use modelpad_value::{Args, Result, Str, Value, runtime_error, type_error};

use super::Activation;
use crate::bytecode::{CallShape, Code};
use crate::objects::Function;

impl Activation {
    #[inline]
    pub(super) fn load_method(&mut self, name: &Str) -> Result<()> {
        let top = self.stack.len() - 1;
        let owner = &mut self.stack[top];
        let second = match owner.plain_method(name) {
            Some(function) => std::mem::replace(owner, function),
            None => std::mem::take(owner).attr(name)?,
        };
        self.push(second);
        Ok(())
    }

    pub(super) fn call(&mut self, shape: &CallShape) -> Result<()> {
        self.call_on_stack(shape, |[callable], args| callable.call(args))
    }

    pub(super) fn call_method(&mut self, shape: &CallShape) -> Result<()> {
        self.call_on_stack(shape, |callee, args| match callee {
            [Value::None, attribute] => attribute.call(args),
            [function, receiver] => function.call_with(receiver, args),
        })
    }

    /// Replaces the arguments, and the `N` values under them that say what to call, with the result.
    #[inline]
    fn call_on_stack<const N: usize>(
        &mut self,
        shape: &CallShape,
        call: impl FnOnce(&[Value; N], Args) -> Result<Value>,
    ) -> Result<()> {
        let mut keywords = Vec::new();
        if !shape.keywords.is_empty() {
            let values = self.pop_many(shape.keywords.len() as u32);
            keywords.extend(shape.keywords.iter().cloned().zip(values));
        }
        let base = self.stack.len() - shape.positional - N;
        let (callee, positional) = self.stack[base..]
            .split_first_chunk()
            .expect("the base leaves room");
        let result = call(callee, Args::new(positional, &keywords))?;
        while self.stack.len() > base {
            self.drop_top();
        }
        self.push(result);
        Ok(())
    }

    pub(super) fn call_unpacked(&mut self) -> Result<()> {
        let (positional, keywords) = self.pop_pair();
        let keywords = match keywords {
            Value::Dict(keywords) => keywords.to_keywords()?,
            _ => Vec::new(),
        };
        self.replace_top(|callable| match &positional {
            Value::Tuple(items) => callable.call(Args::new(items, &keywords)),
            other if other.is_iterable() => callable.call(Args::new(&other.to_vec()?, &keywords)),
            other => Err(type_error(format!(
                "{} argument after * must be an iterable, not {}",
                describe(callable)?,
                other.type_name()
            ))),
        })
    }

    pub(super) fn merge_keywords(&mut self) -> Result<()> {
        let mapping = self.pop();
        let (keywords, callable) = (self.peek(1).expect_dict()?, self.peek(3));
        if mapping.as_dict().is_none() && !mapping.has_attr("keys")? {
            return Err(type_error(format!(
                "{} argument after ** must be a mapping, not {}",
                describe(callable)?,
                mapping.class().message_name()
            )));
        }
        for (key, value) in mapping.mapping_items()? {
            let before = keywords.len();
            keywords.insert(key.clone(), value)?;
            if keywords.len() == before {
                return Err(type_error(format!(
                    "{} got multiple values for keyword argument '{}'",
                    describe(callable)?,
                    key.str()?
                )));
            }
        }
        Ok(())
    }

    /// Gives the built-in `super` the arguments that Python would take from the frame.
    pub(super) fn call_super(&mut self, class_slot: Option<u16>) -> Result<()> {
        if !self
            .peek(1)
            .as_class()
            .is_some_and(|class| class.is(&SUPER))
        {
            return self.replace_top(|other| other.call(&[]));
        }
        let fault = |what: &str| runtime_error(format!("super(): {what}"));
        if self.frame.code().arity.positional == 0 {
            return Err(fault("no arguments"));
        }
        let receiver = self
            .frame
            .get_slot(0)
            .ok_or_else(|| fault("arg[0] deleted"))?;
        let class_slot = class_slot.ok_or_else(|| fault("__class__ cell not found"))?;
        let class = self.frame.get_slot(class_slot.into());
        let class = class.ok_or_else(|| fault("empty __class__ cell"))?;
        self.replace_top(|builtin| builtin.call(&[class, receiver]))
    }

    pub(super) fn make_function(&mut self, code: &Rc<Code>) {
        let annotations = self.pop();
        let (defaults, keyword_defaults) = self.pop_pair();
        let closure = self.frame.closure_for(code);
        let function = Function::new(
            code.clone(),
            self.frame.globals().clone(),
            closure,
            [defaults, keyword_defaults, annotations],
        );
        self.push(Value::object(function));
    }
}

/// How errors about unpacked arguments name the callable. A class statement has none.
fn describe(callable: &Value) -> Result<String> {
    if callable.is_none() {
        return Ok("__build_class__()".to_owned());
    }
    let Some(name) = callable.attr_opt("__qualname__")? else {
        return Ok(callable.str()?.to_string());
    };
    Ok(match callable.attr_opt("__module__")? {
        Some(Value::Str(module)) if module != "builtins" => format!("{module}.{}()", name.str()?),
        _ => format!("{}()", name.str()?),
    })
}
