//! The methods that a dataclass is given, `__init__` aside.

use modelpad_value::{Args, Class, CompareOp, Dict, Result, Str, Value, guard_repr, type_error};

use super::{FROZEN_INSTANCE_ERROR, Field, FieldKind, Options, fields, functions, stored_fields};
use crate::stdlib::types::support::join;

pub(super) fn add(class: &Class, options: Options) -> Result<()> {
    let own_hash = class.dict().get_name("__hash__");
    // Defining `__eq__` sets `__hash__` to `None`, which is not a choice of hash.
    let has_hash = own_hash.is_some_and(|it| !it.is_none() || !class.dict().has_name("__eq__"));
    let compared = names(class, |field| field.compare);
    offer(class, "__replace__", functions::replace);
    if options.repr {
        let shown = names(class, |field| field.repr);
        offer(class, "__repr__", move |args| {
            let ([this], []) = args.unpack("__repr__")?;
            guard_repr(this, "...", || {
                Ok(format!(
                    "{}({})",
                    this.class().qualname(),
                    reprs(this, &shown)?
                ))
            })
        });
    }
    if options.eq {
        offer(class, "__eq__", comparison(CompareOp::Eq, compared.clone()));
    }
    let orderings = [CompareOp::Lt, CompareOp::Le, CompareOp::Gt, CompareOp::Ge];
    for op in orderings.into_iter().filter(|_| options.order) {
        if !offer(class, op.method(), comparison(op, compared.clone())) {
            return Err(overwrite(
                class,
                op.method(),
                ". Consider using functools.total_ordering",
            ));
        }
    }
    if options.frozen {
        freeze(class, "__setattr__", "assign to")?;
        freeze(class, "__delattr__", "delete")?;
    }
    add_hash(class, options, has_hash)?;
    if options.match_args && !class.dict().has_name("__match_args__") {
        let positional = fields(class).into_iter().filter(|field| {
            field.init && field.kind != FieldKind::ClassVar && !field.is_keyword_only()
        });
        class.set("__match_args__", Value::tuple(positional.map(|it| it.name)));
    }
    Ok(())
}

/// Gives the class a method unless it has its own, and says whether it did.
fn offer(class: &Class, name: &str, body: impl Fn(Args) -> Result<Value> + 'static) -> bool {
    let is_free = !class.dict().has_name(name);
    if is_free {
        class.set(
            name,
            Value::function(&format!("{}.{name}", class.qualname()), body),
        );
    }
    is_free
}

fn overwrite(class: &Class, method: &str, advice: &str) -> modelpad_value::Exception {
    let class = class.name();
    type_error(format!(
        "Cannot overwrite attribute {method} in class {class}{advice}"
    ))
}

fn names(class: &Class, wanted: impl Fn(&Field) -> bool) -> Vec<Str> {
    let fields = stored_fields(class).into_iter();
    fields.filter(wanted).map(|field| field.name).collect()
}

fn values(instance: &Value, names: &[Str]) -> Result<Value> {
    let values = names.iter().map(|name| instance.attr(name));
    values.collect::<Result<_>>().map(Value::Tuple)
}

fn reprs(instance: &Value, names: &[Str]) -> Result<String> {
    let show = |name| Ok(format!("{name}={}", instance.attr(name)?.repr()?));
    join(names.iter().map(show), ", ")
}

/// What the repr of an instance has between its brackets.
pub(crate) fn field_reprs(instance: &Value) -> Result<String> {
    reprs(instance, &names(&instance.class(), |field| field.repr))
}

fn comparison(op: CompareOp, compared: Vec<Str>) -> impl Fn(Args) -> Result<Value> {
    move |args| {
        let ([this, other], []) = args.unpack(op.method())?;
        if this.class() != other.class() {
            return Ok(Value::NotImplemented);
        }
        if op != CompareOp::Eq {
            return values(this, &compared)?.compare(op, &values(other, &compared)?);
        }
        // Unlike tuples, fields do not count as equal for being the same object, which NaN shows.
        for name in compared.iter().filter(|_| !this.is(other)) {
            if !this.attr(name)?.equals(&other.attr(name)?)? {
                return Ok(false.into());
            }
        }
        Ok(true.into())
    }
}

fn freeze(class: &Class, method: &'static str, verb: &'static str) -> Result<()> {
    let (frozen, protected) = (class.clone(), names(class, |_| true));
    let was_free = offer(class, method, move |args| {
        let ([this, name], [value]) = args.unpack(method)?;
        let name = name.expect_str()?;
        // With `slots`, the class is remade, and shares its fields with the original.
        let owns_fields = |it: &Class| it.dict().get_name(super::FIELDS);
        let is_exact = owns_fields(&this.class()).zip(owns_fields(&frozen));
        if is_exact.is_some_and(|(its, ours)| its.is(&ours)) || protected.contains(name) {
            return Err(FROZEN_INSTANCE_ERROR.error(format!("cannot {verb} field '{name}'")));
        }
        this.generic_set_attr(name, value.cloned())
            .map(|()| Value::None)
    });
    was_free
        .then_some(())
        .ok_or_else(|| overwrite(class, method, ""))
}

fn add_hash(class: &Class, options: Options, has_hash: bool) -> Result<()> {
    if has_hash && options.unsafe_hash {
        return Err(overwrite(class, "__hash__", ""));
    }
    if has_hash || !(options.eq || options.unsafe_hash) {
        return Ok(());
    }
    if !options.frozen && !options.unsafe_hash {
        class.set("__hash__", Value::None);
        return Ok(());
    }
    let hashed = names(class, |field| field.hash.unwrap_or(field.compare));
    class.dict().remove_name("__hash__");
    offer(class, "__hash__", move |args| {
        let ([this], []) = args.unpack("__hash__")?;
        Ok(values(this, &hashed)?.hash()?.into())
    });
    Ok(())
}

/// Lets `copy` and `pickle` fill the slots of a frozen instance, which refuses assignment.
pub(super) fn add_state_methods(namespace: &Dict, names: Vec<Str>) {
    if namespace.has_name("__getstate__") || namespace.has_name("__setstate__") {
        return;
    }
    let read = names.clone();
    let get = Value::function("__getstate__", move |args| {
        let ([this], []) = args.unpack("__getstate__")?;
        Ok(Value::list(values(this, &read)?.to_vec()?))
    });
    let set = Value::function("__setstate__", move |args| {
        let ([this, state], []) = args.unpack("__setstate__")?;
        for (name, value) in names.iter().zip(state.to_vec()?) {
            this.generic_set_attr(name, Some(value))?;
        }
        Ok(Value::None)
    });
    namespace.set_name("__getstate__", get);
    namespace.set_name("__setstate__", set);
}
