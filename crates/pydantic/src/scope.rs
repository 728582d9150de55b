//! Where the names in a string annotation are looked up.

use modelpad_python::types::typing::{self, Form};
use modelpad_value::exception::{NAME_ERROR, RECURSION_ERROR, TYPE_ERROR};
use modelpad_value::{Dict, Exception, Result, Value, run};

use crate::version::SHORT_VERSION;

/// The namespaces for the class or type alias whose annotations are being read.
#[derive(Clone, Default)]
pub(crate) struct Scope {
    /// The globals and locals to use while no type has been entered.
    outside: Option<(Dict, Dict)>,
    /// The locals of the function that defined or rebuilt the outermost type.
    parent: Option<Dict>,
    entered: Vec<Value>,
}

/// An annotation after an attempt to evaluate it.
#[derive(Clone)]
pub(crate) struct Hint {
    pub annotation: Value,
    /// False when it names something that is not defined yet.
    pub evaluated: bool,
}

impl Hint {
    pub(crate) fn evaluated(annotation: Value) -> Self {
        Self {
            annotation,
            evaluated: true,
        }
    }

    pub(crate) fn pending(annotation: Value) -> Self {
        Self {
            annotation,
            evaluated: false,
        }
    }
}

impl Scope {
    /// The scope of a class defined in a function with these locals, or else in a module.
    pub(crate) fn with_parent(parent: Option<Dict>) -> Self {
        Self {
            parent,
            ..Self::default()
        }
    }

    /// The scope of an annotation that belongs to no class.
    pub(crate) fn new(globals: Dict, locals: Dict, parent: Option<Dict>) -> Self {
        Self {
            outside: Some((globals, locals)),
            ..Self::with_parent(parent)
        }
    }

    /// Enters a class or a type alias.
    pub(crate) fn push(&mut self, owner: impl Into<Value>) {
        self.entered.push(owner.into());
    }

    /// A copy that has entered `owner`.
    pub(crate) fn inside(&self, owner: impl Into<Value>) -> Self {
        let mut scope = self.clone();
        scope.push(owner);
        scope
    }

    /// Replaces the forward references in an annotation. An unknown name is a `NameError`.
    pub(crate) fn eval(&self, annotation: &Value) -> Result<Value> {
        if annotation.is_none() {
            return Ok(typing::none_type());
        }
        if !has_forward_reference(annotation)? {
            return Ok(annotation.clone());
        }
        let (globals, locals) = self.namespaces()?;
        typing::evaluate(annotation, &globals.into(), &locals.into())
            .map_err(|error| with_advice(error, annotation))
    }

    /// Like [`eval`](Self::eval), but leaves an annotation with an unknown name for later.
    pub(crate) fn try_eval(&self, annotation: &Value) -> Result<Hint> {
        match (self.eval(annotation), annotation) {
            (Ok(annotation), _) => Ok(Hint::evaluated(annotation)),
            (Err(error), _) if !error.is_a(&NAME_ERROR) => Err(error),
            (Err(_), Value::Str(source)) => Ok(Hint::pending(typing::forward_ref(source)?)),
            (Err(_), _) => Ok(Hint::pending(annotation.clone())),
        }
    }

    /// The globals and the locals.
    pub(crate) fn namespaces(&self) -> Result<(Dict, Dict)> {
        let Some((owner, outer)) = self.entered.split_last() else {
            return Ok(self.outside.clone().unwrap_or_default());
        };
        let locals = self.parent.as_ref().map(Dict::copy).unwrap_or_default();
        let bind_by_name = |value: &Value| locals.insert(value.attr("__name__")?, value.clone());
        if let Some(outermost) = outer.first() {
            bind_by_name(outermost)?;
        }
        if let Some(Value::Tuple(parameters)) = owner.attr_opt("__type_params__")? {
            parameters.iter().try_for_each(bind_by_name)?;
        }
        if let Value::Class(class) = owner {
            locals.extend(class.dict())?;
        }
        bind_by_name(owner)?;
        Ok((module_globals(owner)?, locals))
    }
}

/// The globals of the module that defined a class, function or type alias.
pub(crate) fn module_globals(owner: &Value) -> Result<Dict> {
    let module = owner.attr_opt("__module__")?.unwrap_or_default();
    let globals = module
        .as_str()
        .and_then(|name| typing::module_globals(name));
    Ok(globals
        .unwrap_or_default()
        .as_dict()
        .cloned()
        .unwrap_or_default())
}

/// Most annotations have none, which spares building their namespaces.
fn has_forward_reference(annotation: &Value) -> Result<bool> {
    let parts = match typing::form(annotation) {
        Form::ForwardRef(_) => return Ok(true),
        Form::Generic { args, .. } | Form::Union(args) | Form::TypeAlias { args, .. } => args,
        Form::Annotated { inner, .. }
        | Form::Qualified {
            inner: Some(inner), ..
        } => std::slice::from_ref(inner),
        Form::Unpack(_) => &typing::get_args(annotation),
        _ => return Ok(false),
    };
    let _depth = run::descend()?;
    run::tick()?;
    for part in parts {
        if has_forward_reference(part)? {
            return Ok(true);
        }
    }
    Ok(false)
}

fn with_advice(error: Exception, annotation: &Value) -> Exception {
    // Annotations are evaluated inside each other, and one note is enough.
    if error.instance().dict().has_name("__notes__") {
        return error;
    }
    if error.is_a(&TYPE_ERROR) {
        let shown = match typing::form(annotation) {
            Form::ForwardRef(source) => Value::from(source).repr(),
            _ => annotation.repr(),
        };
        if let Ok(shown) = shown {
            error.add_note(format!("Unable to evaluate type annotation {shown}."));
        }
    } else if error.is_a(&RECURSION_ERROR) {
        error.add_note(format!(
            "If you made use of an implicit recursive type alias (e.g. `MyType = list['MyType']), \
             consider using PEP 695 type aliases instead. For more details, refer to the \
             documentation: https://pydantic.dev/docs/validation/{SHORT_VERSION}/concepts/types/\
             #named-recursive-types"
        ));
    }
    error
}
