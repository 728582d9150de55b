//! `GenericModel`. Subscripting one makes a subclass whose fields have the types filled in.

use std::rc::Rc;

use modelpad_python::types::typing::{self, Form, GENERIC};
use modelpad_value::{Class, ClassDef, Dict, Member, Result, Str, Value, run, type_error};

use super::field::{Declaration, constraints, fields_of, update_references};
use super::model::{BASE_MODEL, Blueprint, config_of};
use super::support::{is_on, subclass, table};
use super::types::JSON_WRAPPER;
use super::{compile, hints};

/// Each type variable with what stands in for it.
type Bindings = Vec<(Value, Value)>;

/// The arguments that made a class, by the variables of the model that was first subscripted.
struct Arguments(Bindings);

/// The classes made so far, by the model and its subscript.
#[derive(Default)]
struct Specializations(Dict);

pub(super) static GENERIC_MODEL: ClassDef = ClassDef::new("pydantic.generics", "GenericModel")
    .bases(&[&BASE_MODEL])
    .doc("")
    .members(&[
        Member::constant("__concrete__", || Ok(false.into())),
        Member::class_method("__class_getitem__", |model, args| {
            subscript(model, args.bind("__class_getitem__", ["params"], [])?.0[0])
        }),
        Member::class_method("__concrete_name__", |model, args| {
            let ([arguments], []) = args.bind("__concrete_name__", ["params"], [])?;
            Ok(format!(
                "{}[{}]",
                model.name(),
                crate::repr::join(&arguments.to_vec()?, hints::display)?
            )
            .into())
        }),
    ]);

fn subscript(model: &Class, key: &Value) -> Result<Value> {
    let _depth = run::descend()?;
    let arguments = key
        .as_tuple()
        .map_or_else(|| vec![key.clone()], |items| items.to_vec());
    // Unions compare equal in any order, yet their order decides how they validate.
    let orders = arguments
        .iter()
        .map(|it| Value::tuple(hints::alternatives(it)));
    let (cache, entry) = (
        run::state::<Specializations>(),
        Value::tuple(orders.chain([model.into()])),
    );
    if let Some(made) = cache.0.get(&entry)? {
        return Ok(made);
    }
    let bindings = bind(model, &arguments)?;
    if bindings
        .iter()
        .all(|(variable, argument)| variable.is(argument))
    {
        return Ok(model.into());
    }
    refuse_constraints(model)?;
    let name = Value::from(model).call_method("__concrete_name__", &[Value::tuple(&arguments)])?;
    let mut blueprint = Blueprint::new(name.str()?);
    blueprint.bases = [vec![model.into()], specialized_bases(model, &bindings)?].concat();
    blueprint.body.set_name(
        "__module__",
        run::host().module_name().unwrap_or_else(|| model.module()),
    );
    let made = blueprint.build()?;
    let class = made.expect_class()?;
    // `pickle` finds a class by its name in its module.
    if let Some(frame) = modelpad_python::caller(0).filter(|it| it.is_module_level())
        && !frame.globals().has_name(&class.name())
    {
        frame.globals().set_name(&class.name(), class);
    }
    let mut open = Vec::new();
    arguments
        .iter()
        .try_for_each(|argument| add_variables(argument, &mut open))?;
    class.set("Config", Value::from(model).attr("Config")?);
    class.set("__concrete__", open.is_empty());
    class.set("__parameters__", Value::tuple(open));
    class.set_state(Rc::new(Arguments(bindings.clone())));
    // A field may refer to the class itself, so the class is known before its fields are made.
    cache.0.insert(entry, made.clone())?;
    fill_fields(class, &bindings).map(|()| made.clone())
}

fn bind(model: &Class, arguments: &[Value]) -> Result<Bindings> {
    let (this, name) = (Value::from(model), model.name());
    if is_on(&this, "__concrete__")? && !model.bases().iter().any(|base| base.is(&GENERIC)) {
        return Err(type_error(
            "Cannot parameterize a concrete instantiation of a generic model",
        ));
    }
    if model.is(&GENERIC_MODEL)
        && arguments
            .iter()
            .any(|it| matches!(typing::form(it), Form::TypeVar(_)))
    {
        return Err(type_error(
            "Type parameters should be placed on typing.Generic, not GenericModel",
        ));
    }
    let Some(variables) = this.attr_opt("__parameters__")? else {
        return Err(type_error(format!(
            "Type {name} must inherit from typing.Generic before being parameterized"
        )));
    };
    let (variables, actual) = (variables.to_vec()?, arguments.len());
    if actual != variables.len() {
        let (amount, expected) = (
            if actual > variables.len() {
                "many"
            } else {
                "few"
            },
            variables.len(),
        );
        return Err(type_error(format!(
            "Too {amount} parameters for {name}; actual {actual}, expected {expected}"
        )));
    }
    Ok(variables
        .into_iter()
        .zip(arguments.iter().cloned())
        .collect())
}

/// Makes `Child[int]` a subclass of `Base[int]`, where `Child` inherits from `Base[T]`.
fn specialized_bases(model: &Class, bindings: &Bindings) -> Result<Vec<Value>> {
    let own = model.state::<Arguments>();
    let mut bases = Vec::new();
    for base in model.bases().iter().filter(|base| is_open_model(base)) {
        let stand_in = |variable: &Value| match &own {
            Some(own) => replace(&replace(variable, &own.0)?, bindings),
            None => replace(variable, bindings),
        };
        if own.is_some() && base.state::<Arguments>().is_some() {
            continue;
        }
        let arguments = variables_of(base)?
            .iter()
            .map(stand_in)
            .collect::<Result<Vec<_>>>()?;
        let specialized = subscript(base, &Value::tuple(arguments))?;
        if !specialized.is(&base.into()) && !specialized.is(&model.into()) {
            bases.push(specialized);
        }
    }
    Ok(bases)
}

/// Pydantic 1.10 declares each annotated field afresh before it knows the type, so it takes every
/// constraint of a `Field` for one that cannot be enforced.
fn refuse_constraints(model: &Class) -> Result<()> {
    let checks_assignment = is_on(&config_of(model)?, "validate_assignment")?;
    let is_annotated = |name: &Str| {
        model
            .mro()
            .any(|it| table(it, "__annotations__").has_name(name))
    };
    let fields = fields_of(model).into_iter().map(|field| field.state());
    for field in fields.filter(|field| is_annotated(&field.name)) {
        constraints::apply(&typing::any(), &field.info, &field.name, checks_assignment)?;
    }
    Ok(())
}

fn variables_of(model: &Class) -> Result<Vec<Value>> {
    model
        .lookup("__parameters__")
        .map_or(Ok(Vec::new()), |it| it.to_vec())
}

fn is_open_model(class: &Class) -> bool {
    class.inherits(&GENERIC_MODEL) && variables_of(class).is_ok_and(|it| !it.is_empty())
}

fn add_variables(annotation: &Value, found: &mut Vec<Value>) -> Result<()> {
    let _depth = run::descend()?;
    let inner = match typing::form(annotation) {
        Form::TypeVar(_) if !found.iter().any(|it| it.is(annotation)) => {
            found.push(annotation.clone());
            return Ok(());
        }
        Form::Class(class) if is_open_model(class) => variables_of(class)?,
        _ => typing::get_args(annotation),
    };
    inner.iter().try_for_each(|part| add_variables(part, found))
}

/// Replaces type variables throughout an annotation, in generic models too.
fn replace(annotation: &Value, bindings: &Bindings) -> Result<Value> {
    let _depth = run::descend()?;
    let rebuilt = |parts: &[Value], rebuild: &dyn Fn(Vec<Value>) -> Result<Value>| {
        let replaced = parts
            .iter()
            .map(|part| replace(part, bindings))
            .collect::<Result<Vec<_>>>()?;
        if replaced.iter().zip(parts).all(|(new, old)| new.is(old)) {
            Ok(annotation.clone())
        } else {
            rebuild(replaced)
        }
    };
    match typing::form(annotation) {
        Form::TypeVar(_) => match bindings
            .iter()
            .find(|(variable, _)| variable.is(annotation))
        {
            Some((_, Value::Str(source))) => typing::forward_ref(source),
            found => Ok(found.map_or(annotation, |(_, argument)| argument).clone()),
        },
        Form::Class(class) if is_open_model(class) => rebuilt(&variables_of(class)?, &|it| {
            subscript(class, &Value::tuple(it))
        }),
        Form::Class(class)
            if class.inherits(&JSON_WRAPPER) || class.lookup("item_type").is_some() =>
        {
            let inner = class
                .lookup("inner_type")
                .or_else(|| class.lookup("item_type"))
                .unwrap_or_default();
            rebuilt(&[inner], &|it| {
                let attributes = [
                    ("inner_type", it[0].clone()),
                    ("item_type", it[0].clone()),
                    ("__args__", Value::tuple(&it)),
                ];
                subclass(&class.name(), class, &Dict::from_names(attributes))
            })
        }
        Form::Generic { args, .. } | Form::Union(args) => {
            rebuilt(args, &|it| typing::with_args(annotation, it))
        }
        Form::Annotated { inner, .. }
        | Form::Qualified {
            inner: Some(inner), ..
        } => rebuilt(std::slice::from_ref(inner), &|it| {
            typing::with_args(annotation, it)
        }),
        _ => Ok(annotation.clone()),
    }
}

fn fill_fields(model: &Class, bindings: &Bindings) -> Result<()> {
    let (config, fields) = (config_of(model)?, table(model, "__fields__"));
    let globals = hints::globals_of(&model.bases()[0].module().into()).into();
    for state in fields_of(model).iter().map(|field| field.state()) {
        let written = typing::evaluate(&state.annotation, &globals, &Value::None);
        let annotation = replace(written.as_ref().unwrap_or(&state.annotation), bindings)?;
        table(model, "__annotations__").set_name(&state.name, &annotation);
        if !annotation.is(&state.annotation) {
            fields.set_name(
                &state.name,
                Declaration::retyped(&state, annotation, &config)?.value(),
            );
        }
    }
    compile::invalidate();
    update_references(model, &Dict::new(), false)
}
