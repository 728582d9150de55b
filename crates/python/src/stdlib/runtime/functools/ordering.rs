//! `functools.total_ordering` and `functools.cmp_to_key`.

use modelpad_value::builtins::OBJECT;
use modelpad_value::{
    Args, Class, ClassDef, CompareOp, Member, Object, Result, Shared, Value, type_error,
    value_error,
};

use crate::builtins::only;

/// In the order in which Python picks the one to derive the others from.
const ORDERINGS: [CompareOp; 4] = [CompareOp::Lt, CompareOp::Le, CompareOp::Gt, CompareOp::Ge];

pub(super) fn total_ordering(args: Args) -> Result<Value> {
    let target = only(args, "total_ordering")?;
    let class = target.expect_class()?;
    let is_defined = |op: &CompareOp| {
        class
            .find(op.method().into())
            .is_some_and(|(owner, _)| !owner.is(&OBJECT))
    };
    let (defined, missing): (Vec<_>, Vec<_>) = ORDERINGS.into_iter().partition(is_defined);
    let &root = defined
        .first()
        .ok_or_else(|| value_error("must define at least one ordering operation: < > <= >="))?;
    for wanted in missing {
        let method = Value::function(wanted.method(), move |args| {
            let ([this, other], []) = args.bind(wanted.method(), ["self", "other"], [])?;
            derive(wanted, root, this, other)
        });
        target.set_attr(wanted.method(), method)?;
    }
    Ok(target.clone())
}

fn derive(wanted: CompareOp, root: CompareOp, this: &Value, other: &Value) -> Result<Value> {
    let answer = this.call_method(root.method(), std::slice::from_ref(other))?;
    if let Value::NotImplemented = answer {
        return Ok(answer);
    }
    let looks_down = |op| matches!(op, CompareOp::Lt | CompareOp::Le);
    let allows_equal = |op| matches!(op, CompareOp::Le | CompareOp::Ge);
    // Negating the answer turns both the direction and the treatment of equals around.
    let negated = looks_down(wanted) != looks_down(root);
    let holds = answer.truthy()? != negated;
    Ok(Value::from(
        match (allows_equal(root) != negated, allows_equal(wanted)) {
            (false, true) => holds || this.equals(other)?,
            (true, false) => holds && this.test(CompareOp::Ne, other)?,
            _ => holds,
        },
    ))
}

struct Key {
    compare: Shared<Value>,
    object: Shared<Value>,
}

impl Object for Key {
    fn class(&self) -> Class {
        KEY.class()
    }
}

static KEY: ClassDef = ClassDef::new("functools", "KeyWrapper").members(&[
    Member::getter("obj", |this| Ok(this.expect::<Key>()?.object.get())),
    Member::unary("__lt__", |this, other| {
        compare_keys(this, CompareOp::Lt, other)
    }),
    Member::unary("__le__", |this, other| {
        compare_keys(this, CompareOp::Le, other)
    }),
    Member::unary("__gt__", |this, other| {
        compare_keys(this, CompareOp::Gt, other)
    }),
    Member::unary("__ge__", |this, other| {
        compare_keys(this, CompareOp::Ge, other)
    }),
    Member::unary("__eq__", |this, other| {
        compare_keys(this, CompareOp::Eq, other)
    }),
    Member::none("__hash__"),
]);

fn compare_keys(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
    let own = this.expect::<Key>()?;
    let other = other
        .downcast::<Key>()
        .ok_or_else(|| type_error("other argument must be K instance"))?;
    own.compare
        .get()
        .call(&[own.object.get(), other.object.get()])?
        .compare(op, &Value::Int(0))
}

pub(super) fn cmp_to_key(args: Args) -> Result<Value> {
    let compare = Shared::new(args.bind("cmp_to_key", ["mycmp"], [])?.0[0].clone());
    Ok(Value::function("K", move |args| {
        let (compare, object) = (compare.clone(), Shared::new(only(args, "K")?.clone()));
        Ok(Value::object(Key { compare, object }))
    }))
}
