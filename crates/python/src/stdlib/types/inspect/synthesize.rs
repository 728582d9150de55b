//! Python functions whose bodies are written in Rust.

use std::cell::RefCell;
use std::rc::Rc;

use modelpad_value::exception::SYNTAX_ERROR;
use modelpad_value::{Args, Dict, Result, Value, run, type_error};
use rustc_hash::FxHashMap;

use super::{Parameter, ParameterKind, Signature};
use crate::bytecode::Code;
use crate::eval::{DYNAMIC_NAME, compile_expression};
use crate::stdlib::types::support::is_valid_name;

/// The cache of compiled lambdas is emptied when it holds this many.
const CACHE_CAPACITY: usize = 256;

thread_local! {
    /// Every run makes much the same dataclasses, and code holds nothing that belongs to a run.
    static COMPILED: RefCell<FxHashMap<String, Rc<Code>>> = RefCell::default();
}

fn compiled(source: String) -> Result<Rc<Code>> {
    if let Some(code) = COMPILED.with_borrow(|cache| cache.get(&source).cloned()) {
        return Ok(code);
    }
    let code = compile_expression(&source, DYNAMIC_NAME)?;
    COMPILED.with_borrow_mut(|cache| {
        if cache.len() >= CACHE_CAPACITY {
            cache.clear();
        }
        cache.insert(source, code.clone());
    });
    Ok(code)
}

impl Signature {
    /// A real function with this signature, so that it binds its arguments, words its errors and
    /// answers introspection as any other does. `body` gets one value for each parameter.
    pub fn function(
        &self,
        qualname: &str,
        body: impl Fn(&[Value]) -> Result<Value> + 'static,
    ) -> Result<Value> {
        let names: Vec<&str> = self.parameters.iter().map(|it| it.name.as_str()).collect();
        if !names.iter().all(|name| is_valid_name(name)) {
            return Err(SYNTAX_ERROR.error("invalid syntax"));
        }
        let declared = self.listed(|parameter| {
            let name = parameter.name.clone();
            Parameter {
                kind: parameter.kind,
                ..Parameter::plain(name)
            }
            .text()
        })?;
        let source = format!("lambda {declared}: __body__({})", names.join(", "));
        let count = names.len();
        let body = Value::function(qualname, move |args| match args.positional {
            bound if bound.len() == count => body(bound),
            _ => Err(type_error(format!("expected {count} arguments"))),
        });
        let globals = Dict::from_names([("__body__", body)]);
        let function = crate::vm::run_code(&compiled(source)?, &globals, None)?;
        let positional = self.parameters.iter().filter(|it| it.is_positional());
        let defaults = Value::tuple(positional.filter_map(|it| it.default.as_ref()));
        let keyword_defaults = Value::from(self.keyword_defaults());
        for (attribute, value) in [
            ("__defaults__", defaults),
            ("__kwdefaults__", keyword_defaults),
        ] {
            if value.truthy()? {
                function.set_attr(attribute, value)?;
            }
        }
        function.set_attr("__name__", qualname.rsplit('.').next())?;
        function.set_attr("__qualname__", qualname)?;
        function.set_attr("__annotations__", self.annotations())?;
        Ok(function)
    }
}

/// A function that passes any arguments to `body`, made to look like `wrapped` by `functools.wraps`.
pub fn forwarding_function(
    wrapped: &Value,
    body: impl Fn(Args) -> Result<Value> + 'static,
) -> Result<Value> {
    let rest = [
        ("args", ParameterKind::VarPositional),
        ("kwargs", ParameterKind::VarKeyword),
    ];
    let signature = Signature {
        parameters: rest
            .map(|(name, kind)| Parameter {
                kind,
                ..Parameter::plain(name)
            })
            .into(),
        return_annotation: None,
    };
    let wrapper = signature.function("wrapper", move |bound| {
        body(Args::new(
            bound[0].expect_tuple()?,
            &bound[1].expect_dict()?.to_keywords()?,
        ))
    })?;
    run::import("functools", "update_wrapper")?.call(&[wrapper, wrapped.clone()])
}
