//! Validation without a model: `TypeAdapter`, `validate_call` and `pydantic.dataclasses`.

mod dataclass_build;
mod dataclass_decorator;
mod pipeline;
mod type_adapter;
mod validate_arguments;
mod validate_call;

pub(crate) use type_adapter::TYPE_ADAPTER;

use modelpad_value::{Args, Dict, ModuleDef, Result, Value};

use crate::arguments::flag;
use crate::compile::Compiled;
use crate::interpreter::calling_frame;
use crate::scope::{Scope, module_globals};

pub(crate) static MODULES: &[&ModuleDef] = &[
    &type_adapter::MODULE,
    &dataclass_decorator::MODULE,
    &validate_call::MODULE,
    &validate_call::ARGUMENTS_SCHEMA_MODULE,
    &validate_arguments::MODULE,
    &pipeline::MODULE,
];

/// Where the annotations of a function are evaluated. `parent` holds the locals around it.
fn function_scope(function: &Value, parent: Option<Dict>) -> Result<Scope> {
    let locals = parent.unwrap_or_default();
    let own = function.attr_opt("__type_params__")?;
    for parameters in own.into_iter().chain(locals.get_name("__type_params__")) {
        for parameter in parameters.to_vec()? {
            locals.insert(parameter.attr("__name__")?, parameter)?;
        }
    }
    Ok(Scope::new(module_globals(function)?, locals, None))
}

/// How many frames out a `_parent_depth` argument points. The default, 2, is the caller.
fn frames_out(depth: Option<&Value>) -> Result<Option<usize>> {
    let depth = depth.map_or(Ok(2), Value::to_i64)?;
    Ok((depth > 0).then(|| usize::try_from(depth - 2).unwrap_or(0)))
}

/// The arguments of `TypeAdapter.rebuild` and `rebuild_dataclass`.
struct Rebuild {
    force: bool,
    raise_errors: bool,
    /// The names to look in, besides the module's.
    locals: Dict,
}

impl Rebuild {
    const KEYWORDS: [&str; 4] = [
        "force",
        "raise_errors",
        "_parent_namespace_depth",
        "_types_namespace",
    ];

    fn new([force, raise_errors, depth, namespace]: [Option<&Value>; 4]) -> Result<Self> {
        let locals = Dict::new();
        if let Some(namespace) = namespace.and_then(Value::non_none) {
            locals.update(namespace)?;
        } else if let Some(frame) = frames_out(depth)?.and_then(calling_frame) {
            locals.extend(&frame.locals_snapshot())?;
        }
        Ok(Self {
            force: flag(force, false)?,
            raise_errors: flag(raise_errors, true)?,
            locals,
        })
    }

    /// The attempt that is made when something that is not built yet is used.
    fn on_first_use() -> Result<Self> {
        Self::new([None, Some(&false.into()), None, None])
    }

    /// Whether the attempt succeeded.
    fn outcome(&self, compiled: Compiled) -> Result<bool> {
        match compiled {
            Compiled::Ready(_) => Ok(true),
            Compiled::Undefined(error) if self.raise_errors => Err(error),
            Compiled::Undefined(_) | Compiled::Dangling => Ok(false),
        }
    }
}

/// The arguments of a call, as the input of an `arguments` or `dataclass` schema.
fn as_input(args: Args) -> Value {
    let keywords = (!args.keywords.is_empty()).then(|| args.keywords_dict());
    Value::object(modelpad_engine::ArgsKwargs::new(
        args.positional.into(),
        keywords,
    ))
}
