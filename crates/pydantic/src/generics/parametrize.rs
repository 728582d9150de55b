//! `Model[int]`.

use std::cell::RefCell;

use modelpad_python::Frame;
use modelpad_python::types::typing::{self, Form, GENERIC};
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{Class, ClassDef, Dict, Member, Object, Result, Str, Value, run, type_error};

use super::type_vars::collect_type_vars;
use super::{GenericMetadata, METADATA, TypeVarMap};
use crate::compile::refs::model_ref;
use crate::errors::UNDEFINED_ANNOTATION;
use crate::interpreter::{caller_locals, calling_frame};
use crate::model::{BASE_MODEL, Model, make_class};
use crate::repr::{display_as_type, join};

/// The parametrized models of this run.
#[derive(Default)]
struct Parametrized {
    made: Dict,
    /// The refs of those being made now.
    in_progress: RefCell<Vec<Str>>,
}

/// Stands for a parametrized model inside its own fields, while it is still being made.
pub(crate) struct RecursiveRef {
    pub reference: Str,
}

impl Object for RecursiveRef {
    fn class(&self) -> Class {
        RECURSIVE_REF.class()
    }
}

static RECURSIVE_REF: ClassDef =
    ClassDef::new("pydantic._internal._forward_ref", "PydanticRecursiveRef").members(&[
        Member::getter("type_ref", type_ref),
        Member::unary("__or__", |this, other| {
            typing::union(&[this.clone(), other.clone()])
        }),
        Member::unary("__ror__", |this, other| {
            typing::union(&[other.clone(), this.clone()])
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!("PydanticRecursiveRef(type_ref={})", type_ref(this)?.repr()?).into())
        }),
    ]);

fn type_ref(this: &Value) -> Result<Value> {
    Ok(Value::from(&this.expect::<RecursiveRef>()?.reference))
}

/// `BaseModel.__class_getitem__`.
pub(crate) fn subscript(class: &Class, key: &Value) -> Result<Value> {
    let metadata = generic_metadata(class)?;
    let given = match key {
        Value::Tuple(items) => &items[..],
        single => std::slice::from_ref(single),
    };
    let map = TypeVarMap::bind(&class.into(), &metadata.parameters, given)?;
    if !map.is_empty() && map.is_identity() {
        return Ok(class.into());
    }
    let given = map.arguments();
    let mut parameters = Vec::new();
    collect_type_vars(&given, &mut parameters)?;
    let orders = union_orders(&given);
    let args = match metadata.args.as_slice() {
        [] => given,
        earlier => map.replace_all(earlier)?.unwrap_or(metadata.args),
    };
    let origin = metadata.origin.unwrap_or_else(|| class.clone());
    let key = Value::tuple([Value::from(&origin), Value::tuple(&args), orders]);
    find_or_make(hashable(key)?, origin, args, parameters)
}

/// `BaseModel.model_parametrized_name`.
pub(crate) fn parametrized_name(class: &Class, arguments: &Value) -> Result<Value> {
    if !class.inherits(&GENERIC) {
        return Err(type_error(
            "Concrete names should only be generated for generic models.",
        ));
    }
    let arguments = join(&arguments.to_vec()?, |argument| match argument.as_str() {
        Some(name) => Ok(name.to_string()),
        None => display_as_type(argument),
    })?;
    run::reserve(arguments.len(), 1)?;
    Ok(format!("{}[{arguments}]", class.name()).into())
}

fn generic_metadata(class: &Class) -> Result<GenericMetadata> {
    if class.is(&BASE_MODEL) {
        return Err(type_error(
            "Type parameters should be placed on typing.Generic, not BaseModel",
        ));
    }
    if class.lookup("__parameters__").is_none() {
        return Err(type_error(format!(
            "{class:?} cannot be parametrized because it does not inherit from typing.Generic"
        )));
    }
    let metadata = GenericMetadata::of(class);
    if metadata.parameters.is_empty() && !class.bases().iter().any(|base| base.is(&GENERIC)) {
        return Err(type_error(format!("{class:?} is not a generic class")));
    }
    Ok(metadata)
}

fn find_or_make(
    key: Option<Value>,
    origin: Class,
    args: Vec<Value>,
    parameters: Vec<Value>,
) -> Result<Value> {
    let state = run::state::<Parametrized>();
    if let Some(known) = key
        .as_ref()
        .map(|key| state.made.get(key))
        .transpose()?
        .flatten()
    {
        return Ok(known);
    }
    let reference = model_ref(&origin, Some(&args))?;
    if state.in_progress.borrow().contains(&reference) {
        return Ok(Value::object(RecursiveRef { reference }));
    }
    state.in_progress.borrow_mut().push(reference);
    let made = make_subclass(&origin, args, parameters);
    state.in_progress.borrow_mut().pop();
    let made = made?;
    if let Some(key) = key {
        state.made.insert(key, made.clone())?;
    }
    Ok(made)
}

/// Part of the key of a model, since a `Union` in another order is equal but makes another model.
/// `a | b` and `b | a` do share one.
fn union_orders(arguments: &[Value]) -> Value {
    Value::tuple(
        arguments
            .iter()
            .map(|argument| match typing::form(argument) {
                Form::Union(members) if argument.type_name() != "UnionType" => {
                    Value::tuple(members)
                }
                _ => Value::None,
            }),
    )
}

fn hashable(key: Value) -> Result<Option<Value>> {
    match key.hash() {
        Err(error) if error.is_a(&TYPE_ERROR) => Ok(None),
        outcome => outcome.map(|_| Some(key)),
    }
}

fn make_subclass(origin: &Class, args: Vec<Value>, parameters: Vec<Value>) -> Result<Value> {
    let name =
        Value::from(origin).call_method("model_parametrized_name", &[Value::tuple(&args)])?;
    // What the origin was waiting for may be defined by now.
    if let Some(model) = Model::of(origin).filter(|model| !model.is_complete())
        && let Err(error) = model.rebuild_or_raise(caller_locals())
        && !error.is_a(&UNDEFINED_ANNOTATION)
    {
        return Err(error);
    }
    let module_frame = subscripting_module();
    let module = module_frame.as_ref().and_then(|frame| frame.module_name());
    let namespace = Dict::from_names([("__module__", module.unwrap_or_else(|| origin.module()))]);
    if let Some(slots) = origin.dict().get_name("__slots__") {
        namespace.set_name("__slots__", slots);
    }
    let metadata = GenericMetadata {
        origin: Some(origin.clone()),
        args,
        parameters,
    };
    let (bases, keywords) = (
        vec![origin.into()],
        vec![(METADATA.into(), metadata.to_value())],
    );
    let model = make_class(name.expect_str()?, bases.into(), namespace, keywords)?;
    if let Some(frame) = module_frame {
        publish(frame.globals(), name.expect_str()?, &model);
    }
    Ok(model)
}

/// The frame of the module whose top level has the subscript, unless that is in a string annotation
/// or in the fields of another model that is being made.
fn subscripting_module() -> Option<Frame> {
    let is_outermost = run::state::<Parametrized>().in_progress.borrow().len() == 1;
    let frame = calling_frame(0).filter(|frame| is_outermost && frame.is_module_level())?;
    frame
        .locals()
        .as_dict()?
        .is(frame.globals())
        .then_some(frame)
}

/// Gives the model a global name, by which `pickle` finds it.
fn publish(globals: &Dict, name: &str, model: &Value) {
    let mut name = name.to_owned();
    while globals.has_name(&name) {
        name.push('_');
    }
    globals.set_name(&name, model);
}
