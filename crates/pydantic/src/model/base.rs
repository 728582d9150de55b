//! The table of `BaseModel`.

use std::rc::Rc;

use modelpad_engine::instance::{EXTRA, FIELDS_SET, PRIVATE};
use modelpad_value::builtins::Property;
use modelpad_value::{Args, Class, ClassDef, Dict, Member, Result, Value};

use super::descriptors::ClassProperty;
use super::state::{COMPLETE, COMPUTED_FIELDS, FIELDS, PARENT_NAMESPACE};
use super::{
    MODEL_METACLASS, Model, attributes, compare, complete, construct, copy, entry_points, storage,
};
use crate::arguments::BindMethod;
use crate::decorators::Decorators;
use crate::deferred::{CLASS_PARTS, LazyAttribute, Placeholder};
use crate::errors::Code;
use crate::repr::REPR_PROTOCOL;
use crate::warnings::{SINCE_2_11, warn};
use crate::{deprecated, generics, json_schema};

pub(crate) static BASE_MODEL: ClassDef = ClassDef::new("pydantic.main", "BaseModel")
    .metaclass(&MODEL_METACLASS)
    .doc("The base class of models.")
    .with_dict()
    .init(add_class_attributes)
    .members(METHODS)
    .members(HOOKS)
    .members(PROTOCOLS)
    .members(REPR_PROTOCOL)
    .members(deprecated::methods::MEMBERS);

const METHODS: &[Member] = &[
    Member::slot(FIELDS_SET),
    Member::slot(EXTRA),
    Member::slot(PRIVATE),
    Member::method("__init__", entry_points::init),
    Member::class_method("model_construct", construct::model_construct),
    Member::method("model_copy", copy::model_copy),
    Member::method("model_dump", entry_points::model_dump),
    Member::method("model_dump_json", entry_points::model_dump_json),
    Member::class_method("model_json_schema", json_schema::model_json_schema),
    Member::class_method("model_rebuild", complete::model_rebuild),
    Member::class_method("model_validate", entry_points::model_validate),
    Member::class_method("model_validate_json", entry_points::model_validate_json),
    Member::class_method(
        "model_validate_strings",
        entry_points::model_validate_strings,
    ),
];

/// What subclasses override.
const HOOKS: &[Member] = &[
    Member::unary("model_post_init", |_, _| Ok(Value::None)),
    Member::class_method("model_parametrized_name", |class, args| {
        let method = "BaseModel.model_parametrized_name";
        let ([params], [], []) = args.bind_method(method, ["params"], [], [])?;
        generics::parametrized_name(class, params)
    }),
    Member::class_method("__get_pydantic_core_schema__", core_schema_hook),
    Member::class_method("__get_pydantic_json_schema__", |_, args| {
        let ([schema, handler], []) = args.unpack("__get_pydantic_json_schema__")?;
        handler.call(std::slice::from_ref(schema))
    }),
    Member::class_method("__pydantic_init_subclass__", |_, _| Ok(Value::None)),
    Member::class_method("__pydantic_on_complete__", |_, _| Ok(Value::None)),
];

const PROTOCOLS: &[Member] = &[
    Member::class_method("__class_getitem__", |class, args| {
        let ([key], []) = args.bind("__class_getitem__", ["typevar_values"], [])?;
        generics::subscript(class, key)
    }),
    Member::unary("__getattr__", attributes::get),
    Member::method("__setattr__", attributes::set),
    Member::unary("__delattr__", attributes::delete),
    Member::nullary("__copy__", copy::shallow),
    Member::method("__deepcopy__", copy::deep),
    Member::method("__replace__", copy::replace),
    Member::nullary("__getstate__", copy::get_state),
    Member::unary("__setstate__", copy::set_state),
    Member::unary("__eq__", compare::equals),
    Member::none("__hash__"),
    Member::nullary("__iter__", attributes::items),
    Member::nullary("__repr_args__", attributes::repr_arguments),
];

fn add_class_attributes(class: &Class) {
    class.set("__annotations__", Dict::new());
    class.set("model_config", Dict::new());
    class.set(COMPLETE, false);
    class.set(
        "__pydantic_decorators__",
        Value::Object(Rc::new(Decorators::default())),
    );
    class.set(PARENT_NAMESPACE, Value::None);
    class.set("__pydantic_root_model__", false);
    class.set(
        "__slots__",
        Value::tuple(["__dict__", FIELDS_SET, EXTRA, PRIVATE]),
    );
    for (name, source) in [
        ("model_fields", FIELDS),
        ("model_computed_fields", COMPUTED_FIELDS),
    ] {
        class.set(name, Value::object(ClassProperty { name, source }));
    }
    for (name, slot) in [("model_extra", EXTRA), ("model_fields_set", FIELDS_SET)] {
        let getter = Value::function(name, move |args| {
            let ([model], []) = args.unpack(name)?;
            storage::slot(model, slot)
        });
        class.set(name, Property::from_getter(getter));
    }
    class.set(
        "__signature__",
        LazyAttribute::class_only("__signature__", entry_points::bare_signature),
    );
    let message =
        "Pydantic models should inherit from BaseModel, BaseModel cannot be instantiated directly";
    let code = Code::BaseModelInstantiated;
    for (name, part) in Placeholder::all(&class.into(), CLASS_PARTS, code, message, |_| Ok(false)) {
        class.set(name, part);
    }
}

fn core_schema_hook(class: &Class, args: Args) -> Result<Value> {
    let ([source, handler], []) = args.unpack("__get_pydantic_core_schema__")?;
    warn(
        &SINCE_2_11,
        "The `__get_pydantic_core_schema__` method of the `BaseModel` class is deprecated. If you \
         are calling `super().__get_pydantic_core_schema__` when overriding the method on a \
         Pydantic model, consider using `handler(source)` instead. However, note that overriding \
         this method on models can lead to unexpected side effects.",
    )?;
    match Model(class.clone()).schema() {
        Some(_) => Value::from(class).attr(CLASS_PARTS[0]),
        None => handler.call(std::slice::from_ref(source)),
    }
}
