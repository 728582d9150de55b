//! Annotations written as strings, and their evaluation.

use modelpad_value::exception::SYNTAX_ERROR;
use modelpad_value::{Args, Class, ClassDef, Member, Object, Result, Str, Value, run, type_error};

use super::alias::{Alias, Style};
use super::build::{self, UNION_OPERATORS, qualified_argument};
use super::{Special, module_globals};
use crate::stdlib::types::support::NEVER_COPIED;

pub(super) struct ForwardRef {
    pub source: Str,
    /// The module whose globals the source is always evaluated in.
    module: Option<Str>,
}

/// `ForwardRef(source)`.
pub fn forward_ref(source: &str) -> Result<Value> {
    ForwardRef::in_module(source.into(), None)
}

impl ForwardRef {
    pub fn in_module(source: Str, module: Option<Str>) -> Result<Value> {
        if crate::check_expression(&expression(&source)).is_err() {
            let shown = Value::from(source).repr()?;
            return Err(SYNTAX_ERROR.error(format!(
                "Forward reference must be an expression -- got {shown}"
            )));
        }
        Ok(Value::object(Self { source, module }))
    }

    fn key(&self) -> Value {
        Value::tuple([Value::from(&self.source), self.module.clone().into()])
    }
}

/// `*Ts` is an annotation, but not an expression.
fn expression(source: &str) -> String {
    if source.starts_with('*') {
        return format!("({source},)[0]");
    }
    source.to_owned()
}

impl Object for ForwardRef {
    fn class(&self) -> Class {
        FORWARD_REF.class()
    }
}

/// `typing.ForwardRef`.
pub static FORWARD_REF: ClassDef = ClassDef::new("typing", "ForwardRef")
    .sealed()
    .members(UNION_OPERATORS)
    .members(NEVER_COPIED)
    .members(&[
        Member::constructor(construct),
        Member::getter("__forward_arg__", |this| {
            Ok(reference(this)?.source.clone().into())
        }),
        Member::method("_evaluate", |this, args| {
            let (passed_on, _recursive_guard) =
                args.partition_keywords(&["globalns", "localns", "type_params"]);
            let positional = [std::slice::from_ref(this), args.positional].concat();
            super::functions::eval_type(Args::new(&positional, &passed_on))
        }),
        Member::getter("__forward_module__", |this| {
            Ok(reference(this)?.module.clone().into())
        }),
        Member::nullary("__repr__", |this| {
            let ForwardRef { source, module } = reference(this)?;
            let module = module.as_ref().map(|it| format!(", module='{it}'"));
            let source = Value::from(source).repr()?;
            Ok(format!("ForwardRef({source}{})", module.unwrap_or_default()).into())
        }),
        Member::unary("__eq__", |this, other| {
            match other.downcast::<ForwardRef>() {
                Some(other) => Ok(reference(this)?.key().equals(&other.key())?.into()),
                None => Ok(Value::NotImplemented),
            }
        }),
        Member::nullary("__hash__", |this| Ok(reference(this)?.key().hash()?.into())),
    ]);

fn reference(this: &Value) -> Result<&ForwardRef> {
    this.expect()
}

fn construct(_: &Class, args: Args) -> Result<Value> {
    // The two flags only decide whether `ClassVar` and `Final` are refused, which they never are.
    let ([source], [_is_argument, module], [_is_class]) = args.bind_all(
        "ForwardRef.__init__",
        ["arg"],
        ["is_argument", "module"],
        ["is_class"],
    )?;
    let Some(source) = source.as_str() else {
        return Err(type_error(format!(
            "Forward reference must be a string -- got {source:?}"
        )));
    };
    ForwardRef::in_module(source.clone(), module.and_then(Value::as_str).cloned())
}

/// Evaluates every string and `ForwardRef` in an annotation, and turns `None` into its type.
/// `locals` is any mapping, or `None`. An unknown name raises `NameError`.
pub fn evaluate(annotation: &Value, globals: &Value, locals: &Value) -> Result<Value> {
    let mut evaluator = Evaluator {
        locals: locals.non_none(),
        in_progress: Vec::new(),
    };
    match annotation {
        Value::None => Ok(build::none_type()),
        Value::Str(source) => evaluator.source(annotation, source, globals),
        _ => evaluator.annotation(annotation, globals),
    }
}

struct Evaluator<'a> {
    locals: Option<&'a Value>,
    /// A reference inside its own value is left as it is.
    in_progress: Vec<Str>,
}

impl Evaluator<'_> {
    fn annotation(&mut self, annotation: &Value, globals: &Value) -> Result<Value> {
        let _depth = run::descend()?;
        if let Some(ForwardRef { source, module }) = annotation.downcast() {
            let own = module.as_ref().and_then(|module| module_globals(module));
            return self.source(annotation, source, own.as_ref().unwrap_or(globals));
        }
        let alias = annotation.downcast::<Alias>();
        let is_literal = |it: &&Alias| matches!(it.style, Style::Special(Special::Literal));
        let Some(alias) = alias.filter(|alias| !is_literal(alias)) else {
            return Ok(annotation.clone());
        };
        let args = alias.args.iter().map(|arg| match arg {
            Value::Str(source) => self.source(arg, source, globals),
            _ => self.annotation(arg, globals),
        });
        let args = args.collect::<Result<Vec<_>>>()?;
        if args
            .iter()
            .zip(alias.args.iter())
            .all(|(new, old)| new.is(old))
        {
            return Ok(annotation.clone());
        }
        build::with_args(annotation, args)
    }

    fn source(&mut self, written: &Value, source: &Str, globals: &Value) -> Result<Value> {
        if self.in_progress.contains(source) {
            return build::convert(written);
        }
        let value = match crate::eval_in(&expression(source), globals.expect_dict()?, self.locals) {
            Err(error) if error.is_a(&SYNTAX_ERROR) => build::convert(written).and(Err(error)),
            outcome => outcome,
        }?;
        let value = match value.downcast() {
            Some(super::special::SpecialForm(Special::ClassVar)) => value,
            _ => qualified_argument(&value, "Forward references must evaluate to types.")?,
        };
        self.in_progress.push(source.clone());
        let evaluated = self.annotation(&value, globals);
        self.in_progress.pop();
        evaluated
    }
}
