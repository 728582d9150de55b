//! `RootModel`.

use modelpad_engine::instance::{EXTRA, FIELDS_SET, PRIVATE};
use modelpad_engine::sentinels::undefined;
use modelpad_python::types::typing::GENERIC;
use modelpad_value::builtins::Super;
use modelpad_value::{Args, Class, ClassDef, Dict, Member, Result, Set, Value, run, value_error};

use super::body::ClassBody;
use super::state::{CLASS_VARS, PRIVATE_ATTRIBUTES};
use super::{BASE_MODEL, Model, Parts, compare, construct, copy, entry_points, storage};
use crate::arguments::{BindMethod, given};
use crate::config::Config;
use crate::errors::{Code, user_error};
use crate::interpreter::shallow_copy;

pub(crate) static ROOT_MODEL: ClassDef = ClassDef::new("pydantic.root_model", "RootModel")
    .bases(&[&BASE_MODEL, &GENERIC])
    .init(|class| {
        // This can fail only by reaching a limit of the run, which the run's next step reports.
        let _ = define(class);
    })
    .members(&[
        Member::method("__init__", init),
        Member::class_method("__init_subclass__", init_subclass),
        Member::class_method("model_construct", |class, args| {
            let method = "RootModel.model_construct";
            let ([root], [fields_set], []) =
                args.bind_method(method, ["root"], ["_fields_set"], [])?;
            construct::construct(
                &Model(class.clone()),
                fields_set,
                Dict::from_names([("root", root)]),
            )
        }),
        Member::property(
            EXTRA,
            |this| Ok(storage::slot_or_none(this, EXTRA)),
            |this, value| {
                this.expect_instance()
                    .map(|instance| instance.set_slot(EXTRA, value))
            },
        ),
        Member::property(
            PRIVATE,
            |this| Ok(storage::slot_or_none(this, PRIVATE)),
            |this, value| {
                this.expect_instance()
                    .map(|instance| instance.set_slot(PRIVATE, value))
            },
        ),
        Member::nullary("__getstate__", get_state),
        Member::unary("__setstate__", set_state),
        Member::nullary("__copy__", |this| {
            let copy = copy::shallow(this)?;
            let fields = storage::fields(&copy)?;
            fields.set_name(
                "root",
                shallow_copy(&fields.get_name("root").unwrap_or_default())?,
            );
            Ok(copy)
        }),
        Member::unary("__eq__", equals),
        Member::none("__hash__"),
        Member::nullary("__repr_args__", |this| {
            Value::list([Value::tuple(["root".into(), this.attr("root")?])]).python_iter()
        }),
    ]);

/// `RootModelRootType`.
pub(crate) fn root_type_variable() -> Result<Value> {
    let parameters = ROOT_MODEL
        .class()
        .lookup("__parameters__")
        .unwrap_or_default();
    parameters.get_item(&Value::Int(0))
}

/// Does for the native class what a class statement would have.
fn define(class: &Class) -> Result<()> {
    let variable = run::import("typing", "TypeVar")?.call(&["RootModelRootType".into()])?;
    class.set("__annotations__", Dict::from_names([("root", &variable)]));
    class.set("__parameters__", Value::tuple([variable]));
    class.set("__pydantic_root_model__", true);
    class.set("model_config", Dict::new());
    class.set(CLASS_VARS, Set::new());
    class.set(PRIVATE_ATTRIBUTES, Dict::new());
    Model(class.clone()).define(&Config::default(), &ClassBody::default(), None)
}

fn init(this: &Value, args: Args) -> Result<Value> {
    let (known, data) = args.partition_keywords(&["root"]);
    let ([], [root], []) =
        Args::new(args.positional, &known).bind_method("RootModel.__init__", [], ["root"], [])?;
    let root = match (given(root), data.is_empty()) {
        (root, true) => root.cloned().unwrap_or_else(undefined),
        (None, false) => data.into(),
        (Some(_), false) => {
            return Err(value_error(
                "\"RootModel.__init__\" accepts either a single positional argument or arbitrary \
                 keyword arguments",
            ));
        }
    };
    entry_points::validate_into(this, root).map(|_| Value::None)
}

fn init_subclass(class: &Class, args: Args) -> Result<Value> {
    if Model(class.clone())
        .config_dict()
        .get_name("extra")
        .is_some_and(|extra| !extra.is_none())
    {
        return Err(user_error(
            Code::RootModelExtra,
            "`RootModel` does not support setting `model_config['extra']`",
        ));
    }
    Super::attr(&ROOT_MODEL.class(), &class.into(), "__init_subclass__")?.call(args)
}

/// Pydantic keeps the private attributes of a root model in its `__dict__`, and so pickles them there.
fn get_state(this: &Value) -> Result<Value> {
    let Parts {
        mut fields,
        fields_set,
        private,
        ..
    } = Parts::of(this)?;
    if !private.is_none() {
        fields = fields.copy();
        fields.set_name(PRIVATE, private);
    }
    Ok(Dict::from_names([("__dict__", fields.into()), (FIELDS_SET, fields_set)]).into())
}

fn set_state(this: &Value, state: &Value) -> Result<Value> {
    let fields = state.get_item(&"__dict__".into())?.expect_dict()?.clone();
    let parts = Parts {
        private: fields.remove_name(PRIVATE).unwrap_or_default(),
        fields,
        fields_set: state.get_item(&FIELDS_SET.into())?,
        extra: Value::None,
    };
    parts.store(this).map(|()| Value::None)
}

fn equals(this: &Value, other: &Value) -> Result<Value> {
    if !other.is_a(&ROOT_MODEL) {
        return Ok(Value::NotImplemented);
    }
    let root_type = |model: &Value| {
        let root = Model(model.class()).field(&"root".into());
        root.map(|field| field.annotation()).unwrap_or_default()
    };
    if !root_type(this).equals(&root_type(other))? {
        return Ok(false.into());
    }
    compare::equals(this, other)
}
