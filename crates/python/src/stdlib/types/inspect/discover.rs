//! Finding the signature of any callable.

use modelpad_value::builtins::{BoundMethod, OBJECT, TYPE};
use modelpad_value::{Args, Class, Result, Value, run, type_error, value_error};

use super::signature::SignatureObject;
use super::{Parameter, ParameterKind, Signature, is_routine};
use crate::Function;
use crate::stdlib::types::enums::is_enum;
use crate::stdlib::types::support::flag;

/// The longest chain of `__wrapped__` that is followed.
const MAX_WRAPPERS: usize = 1000;

/// `inspect.signature(callable)`. A native function without `__signature__` raises `ValueError`.
pub fn signature(callable: &Value) -> Result<Signature> {
    Finder {
        follows_wrapped: true,
    }
    .find(callable)
}

/// `inspect.unwrap(function)`.
pub fn unwrap(function: &Value) -> Result<Value> {
    let mut current = function.clone();
    for _ in 0..MAX_WRAPPERS {
        match current.attr_opt("__wrapped__")? {
            Some(inner) if current.as_class().is_none() => current = inner,
            _ => return Ok(current),
        }
    }
    Err(value_error(format!(
        "wrapper loop when unwrapping {function:?}"
    )))
}

pub(super) fn call_signature(args: Args) -> Result<Value> {
    let options = ["follow_wrapped", "globals", "locals", "eval_str"];
    let ([callable], [], [follows, globals, locals, evaluates]) =
        args.bind_all("signature", ["obj"], [], options)?;
    let mut found = Finder {
        follows_wrapped: flag(follows, true)?,
    }
    .find(callable)?;
    if flag(evaluates, false)? {
        let own = unwrap(callable)?.attr_opt("__globals__")?;
        let globals = globals.and_then(Value::non_none).or(own.as_ref());
        let globals = globals
            .and_then(Value::as_dict)
            .cloned()
            .unwrap_or_default();
        let annotations = found.parameters.iter_mut().map(|it| &mut it.annotation);
        for annotation in annotations.chain([&mut found.return_annotation]).flatten() {
            if let Value::Str(source) = annotation {
                *annotation = crate::eval_in(source, &globals, locals.and_then(Value::non_none))?;
            }
        }
    }
    Ok(found.into_value())
}

struct Finder {
    follows_wrapped: bool,
}

impl Finder {
    fn find(&self, callable: &Value) -> Result<Signature> {
        let _depth = run::descend()?;
        if !callable.is_callable() {
            return Err(type_error(format!("{callable:?} is not a callable object")));
        }
        if let Some(method) = callable.downcast::<BoundMethod>() {
            return without_first(self.find(&method.function)?);
        }
        if let Some(declared) = callable
            .attr_opt("__signature__")?
            .filter(|it| !it.is_none())
        {
            let held = declared.downcast::<SignatureObject>();
            return held.map(|it| it.0.clone()).ok_or_else(|| {
                type_error(format!(
                    "unexpected object {declared:?} in __signature__ attribute"
                ))
            });
        }
        if let Value::Class(class) = callable {
            return self.of_class(class);
        }
        if let Some(inner) = callable
            .attr_opt("__wrapped__")?
            .filter(|_| self.follows_wrapped)
        {
            return self.find(&inner);
        }
        if let Some(method) = callable.attr_opt("__partialmethod__")? {
            let whole = self.find(&method.attr("func")?)?;
            let receiver = whole
                .parameters
                .first()
                .filter(|it| it.is_positional())
                .cloned();
            let mut rest = of_partial(&method, without_first(whole)?)?;
            rest.parameters.splice(..0, receiver);
            return Ok(rest);
        }
        if let Some(function) = callable.downcast::<Function>() {
            return Ok(Signature {
                parameters: function.parameters(),
                return_annotation: function.annotations().get_name("return"),
            });
        }
        if callable.class().inherits_named("functools", "partial") {
            return of_partial(callable, self.find(&callable.attr("func")?)?);
        }
        match callable.class().lookup("__call__") {
            Some(call) if !is_routine(callable) => without_first(self.find(&call)?),
            _ => Err(value_error(format!(
                "no signature found for builtin {callable:?}"
            ))),
        }
    }

    fn of_class(&self, class: &Class) -> Result<Signature> {
        let variadic = |name| Parameter {
            kind: ParameterKind::VarPositional,
            ..Parameter::plain(name)
        };
        if is_enum(class) {
            return Ok(Signature {
                parameters: vec![variadic("values")],
                return_annotation: None,
            });
        }
        let metaclass = class.metaclass();
        let calls = metaclass.mro().map(|owner| (owner, "__call__"));
        let makers = class
            .mro()
            .flat_map(|owner| [(owner, "__new__"), (owner, "__init__")]);
        for (owner, name) in calls
            .chain(makers)
            .filter(|(owner, _)| owner.def().is_none())
        {
            if let Some(method) = owner.dict().get_name(name) {
                return without_first(self.find(&method.bind(None, class)?)?);
            }
        }
        let is_plain = |name: &str| class.find(name.into()).is_some_and(|it| it.0.is(&OBJECT));
        if is_plain("__new__") && is_plain("__init__") && !class.inherits(&TYPE) {
            return Ok(Signature::default());
        }
        Err(value_error(format!(
            "no signature found for builtin type {class:?}"
        )))
    }
}

fn without_first(mut signature: Signature) -> Result<Signature> {
    match signature.parameters.first() {
        Some(first) if first.is_positional() => drop(signature.parameters.remove(0)),
        Some(first) if first.kind == ParameterKind::VarPositional => {}
        _ => return Err(value_error("invalid method signature")),
    }
    Ok(signature)
}

fn of_partial(partial: &Value, mut signature: Signature) -> Result<Signature> {
    for _ in 0..partial.attr("args")?.length()? {
        signature = without_first(signature).map_err(|_| {
            value_error(format!(
                "partial object {partial:?} has incorrect arguments"
            ))
        })?;
    }
    let keywords = partial.attr("keywords")?;
    let keywords = keywords.expect_dict()?;
    // Once a parameter is given by keyword, none after it can be reached by position.
    let mut is_past_keyword = false;
    signature.parameters.retain_mut(|parameter| {
        let is_named = parameter.kind != ParameterKind::PositionalOnly && !parameter.is_variadic();
        if let Some(given) = keywords.get_name(&parameter.name).filter(|_| is_named) {
            is_past_keyword |= parameter.is_positional();
            parameter.default = Some(given);
        }
        if is_past_keyword && parameter.is_positional() {
            parameter.kind = ParameterKind::KeywordOnly;
        }
        !(is_past_keyword && parameter.kind == ParameterKind::VarPositional)
    });
    Ok(signature)
}
