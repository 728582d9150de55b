//! `typing.Generic`.

use modelpad_value::{Args, Class, ClassDef, Member, Result, Value, type_error};

use super::alias::{Alias, Style};
use super::build::{cached, subscript_items};
use super::substitute::{bind_parameters, collect_parameters, unpacked_variable};
use super::{PROTOCOL, Special, TypeVar, TypeVarKind};
use crate::stdlib::types::support::{call_next, join, repr};

/// `typing.Generic`.
pub static GENERIC: ClassDef = ClassDef::new("typing", "Generic").members(&[
    Member::class_method("__class_getitem__", |class, args| {
        let ([key], []) = args.bind("__class_getitem__", ["params"], [])?;
        cached(&class.into(), key, || {
            subscript(class, subscript_items(key))
        })
    }),
    Member::class_method("__init_subclass__", init_subclass),
]);

/// `Generic[*type_params]`: the extra base of a class with a type parameter list.
pub fn generic_base(type_params: &[Value]) -> Result<Value> {
    let written =
        type_params
            .iter()
            .map(|parameter| match parameter.downcast().map(TypeVar::kind) {
                Some(TypeVarKind::TypeVarTuple) => {
                    Alias::special(Special::Unpack, vec![parameter.clone()])
                }
                _ => parameter.clone(),
            });
    subscript(&GENERIC.class(), written.collect())
}

fn subscript(class: &Class, items: Vec<Value>) -> Result<Value> {
    let this = Value::from(class);
    if class.is(&GENERIC) || class.is(&PROTOCOL) {
        check_declaration(class, &items)?;
        return Ok(Alias::value(Style::User, this, items));
    }
    let parameters = this
        .attr_opt("__parameters__")?
        .map_or(Ok(Vec::new()), |it| it.to_vec())?;
    if parameters.is_empty() {
        return Err(type_error(format!("{this:?} is not a generic class")));
    }
    let mut args = Vec::new();
    for (parameter, argument) in bind_parameters(&this, &parameters, items)? {
        match parameter.downcast().map(TypeVar::kind) {
            Some(TypeVarKind::TypeVarTuple) => args.extend(argument.to_vec()?),
            _ => args.push(argument),
        }
    }
    Ok(Alias::value(Style::User, this, args))
}

fn check_declaration(class: &Class, items: &[Value]) -> Result<()> {
    let name = class.name();
    if items.is_empty() {
        return Err(type_error(format!(
            "Parameter list to {name}[...] cannot be empty"
        )));
    }
    let variables = items.iter().map(|it| unpacked_variable(it).unwrap_or(it));
    let Some(variables) = variables
        .map(Value::downcast::<TypeVar>)
        .collect::<Option<Vec<_>>>()
    else {
        return Err(type_error(format!(
            "Parameters to {name}[...] must all be type variables or parameter specification \
             variables."
        )));
    };
    if collect_parameters(items).len() != items.len() {
        return Err(type_error(format!(
            "Parameters to {name}[...] must all be unique"
        )));
    }
    let is_misplaced = |pair: &[&TypeVar]| pair[0].has_default() && !pair[1].has_default();
    match variables.windows(2).position(is_misplaced) {
        Some(index) => Err(type_error(format!(
            "Type parameter {:?} without a default follows type parameter with a default",
            items[index + 1]
        ))),
        None => Ok(()),
    }
}

fn init_subclass(class: &Class, args: Args) -> Result<Value> {
    call_next(&GENERIC, &class.into(), "__init_subclass__", args)?;
    let written = class.dict().get_name("__orig_bases__");
    let bases = match &written {
        Some(bases) => bases.to_vec()?,
        None => class.bases().iter().map(Value::from).collect(),
    };
    let is_plain = |base: &Value| base.as_class().is_some_and(|it| it.is(&GENERIC));
    let is_typed_dict = super::typed_dict(class).is_some();
    if bases.iter().any(is_plain) && (written.is_some() || !is_typed_dict) {
        return Err(type_error("Cannot inherit from plain Generic"));
    }
    let used = collect_parameters(&bases);
    let aliases = bases.iter().filter_map(Value::downcast::<Alias>);
    let mut declarations = aliases.filter(|alias| is_plain(&alias.origin));
    let parameters = match (declarations.next(), declarations.next()) {
        (None, _) => used,
        (Some(declared), None) => {
            check_all_declared(&used, &declared.parameters)?;
            declared.parameters.clone()
        }
        _ => {
            return Err(type_error(
                "Cannot inherit from Generic[...] multiple times.",
            ));
        }
    };
    class.set("__parameters__", Value::tuple(parameters));
    Ok(Value::None)
}

fn check_all_declared(used: &[Value], declared: &[Value]) -> Result<()> {
    let is_missing = |it: &&Value| !declared.iter().any(|known| known.is(it));
    let missing = join(used.iter().filter(is_missing).map(repr), ", ")?;
    if missing.is_empty() {
        return Ok(());
    }
    let declared = join(declared.iter().map(repr), ", ")?;
    Err(type_error(format!(
        "Some type variables ({missing}) are not listed in Generic[{declared}]"
    )))
}
