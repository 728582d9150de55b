//! `pydantic.dataclasses.dataclass`: a standard dataclass whose `__init__` validates.

use modelpad_python::stdlib::runtime::functools::CACHED_PROPERTY;
use modelpad_python::types::dataclasses::{self, Field, Options};
use modelpad_python::types::support::own_annotations;
use modelpad_python::types::{new_class, typing};
use modelpad_value::builtins::{ClassMethod, PROPERTY};
use modelpad_value::exception::ASSERTION_ERROR;
use modelpad_value::{Args, Class, Dict, Export, ModuleDef, Result, Str, Value};

use super::dataclass_build::{self, CONFIG};
use crate::arguments::flag;
use crate::compile::{self, natives};
use crate::config::Config;
use crate::decorators::{Decorators, decorate_now_or_later};
use crate::deferred::{self, CLASS_PARTS};
use crate::errors::{Code, user_error};
use crate::fields::{Attr, FieldInfo};
use crate::model::{fields_of, is_model_class};
use crate::package::migration;
use crate::warnings::user_warning;

const MODULE_NAME: &str = "pydantic.dataclasses";
const DECORATORS: &str = "__pydantic_decorators__";
const DECLARED_FIELDS: &str = "__dataclass_fields__";

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::function("dataclass", dataclass),
        Export::function("rebuild_dataclass", dataclass_build::rebuild_dataclass),
        Export::function("is_pydantic_dataclass", |args| {
            let ([class], []) = args.unpack("is_pydantic_dataclass")?;
            Ok(class
                .as_class()
                .is_some_and(compile::is_pydantic_dataclass)
                .into())
        }),
        Export::value("__all__", || {
            Ok(Value::tuple(["dataclass", "rebuild_dataclass"]))
        }),
        Export::function("__getattr__", |args| migration::look_up(MODULE_NAME, args)),
        Export::from("pydantic.fields", "Field"),
        Export::from("pydantic.fields", "FieldInfo"),
        Export::from("pydantic.config", "ConfigDict"),
    ],
);

/// The arguments of the decorator.
struct Request {
    options: Options,
    /// The `frozen` argument, which wins over the config's.
    frozen: Option<bool>,
    config: Option<Value>,
}

fn dataclass(args: Args) -> Result<Value> {
    let keywords = [
        "init",
        "repr",
        "eq",
        "order",
        "unsafe_hash",
        "frozen",
        "config",
        "validate_on_init",
        "kw_only",
        "slots",
    ];
    let ([], [class], keywords) = args.bind_all("dataclass", [], ["_cls"], keywords)?;
    let [
        init,
        repr,
        eq,
        order,
        unsafe_hash,
        frozen,
        config,
        on_init,
        kw_only,
        slots,
    ] = keywords;
    if init.is_some_and(|init| init.as_bool() != Some(false)) {
        return Err(
            ASSERTION_ERROR.error("pydantic.dataclasses.dataclass only supports init=False")
        );
    }
    if on_init.and_then(Value::as_bool) == Some(false) {
        return Err(ASSERTION_ERROR.error("validate_on_init=False is no longer supported"));
    }
    let request = Request {
        options: Options {
            repr: flag(repr, true)?,
            eq: flag(eq, true)?,
            order: flag(order, false)?,
            unsafe_hash: flag(unsafe_hash, false)?,
            kw_only: flag(kw_only, false)?,
            slots: flag(slots, false)?,
            ..Options::default()
        },
        frozen: frozen
            .and_then(Value::non_none)
            .map(Value::truthy)
            .transpose()?,
        config: config.and_then(Value::non_none).cloned(),
    };
    decorate_now_or_later(class, move |class| {
        request.decorate(class.expect_class()?).map(Value::from)
    })
}

impl Request {
    fn decorate(&self, original: &Class) -> Result<Class> {
        if is_model_class(original) {
            return Err(user_error(
                Code::DataclassOnModel,
                format!(
                    "Cannot create a Pydantic dataclass from {} as it is already a Pydantic model",
                    original.name()
                ),
            ));
        }
        let config = self.config_of(original)?;
        // A standard dataclass stays as it is, and a subclass of it validates.
        let is_standard =
            original.dict().has_name(DECLARED_FIELDS) && original.lookup(CLASS_PARTS[1]).is_none();
        let (class, doc) = if is_standard {
            (subclass_of(original)?, Value::None)
        } else {
            (original.clone(), original.doc())
        };
        if !class.is_mutable() {
            Value::from(&class).set_attr(CONFIG, Value::None)?;
        }
        let decorators = Decorators::install(original, &config)?;
        if is_standard {
            original.dict().remove_name(DECORATORS);
        }
        let options = Options {
            frozen: self.is_frozen(&class, &config)?,
            ..self.options
        };
        let class = make_standard(&class, options)?;
        if config.flag("validate_assignment") && !options.frozen {
            validate_assignments(&class, options);
        }
        class.set("__is_pydantic_dataclass__", true);
        class.set(DECORATORS, Value::Object(decorators));
        class.set("__doc__", doc);
        for name in ["__module__", "__qualname__"] {
            Value::from(&class).set_attr(name, Value::from(original).attr(name)?)?;
        }
        let are_fields_complete = natives::unary("_pydantic_fields_complete", |class| {
            let fields = fields_of(class.expect_class()?);
            Ok(fields.iter().all(|(_, field)| field.is_complete()).into())
        });
        class.set(
            "__pydantic_fields_complete__",
            ClassMethod::wrap(are_fields_complete),
        );
        dataclass_build::complete(&class, &config)?;
        Ok(class)
    }

    fn config_of(&self, class: &Class) -> Result<Config> {
        let declared = class.lookup(CONFIG);
        let inherits_it = class.bases().iter().any(dataclasses::is_dataclass);
        if self.config.is_some() && declared.is_some() && !inherits_it {
            user_warning(&format!(
                "`config` is set via both the `dataclass` decorator and `__pydantic_config__` for \
                 dataclass {}. The `config` specification from `dataclass` decorator will take \
                 priority.",
                class.name()
            ))?;
        }
        Config::prepare(&self.config.clone().or(declared).unwrap_or_default())
    }

    fn is_frozen(&self, class: &Class, config: &Config) -> Result<bool> {
        if self.frozen.is_some() && config.flag("frozen") {
            user_warning(&format!(
                "`frozen` is set via both the `dataclass` decorator and `config` for dataclass \
                 '{}'.This is not recommended. The `frozen` specification on `dataclass` will take \
                 priority.",
                class.name()
            ))?;
        }
        Ok(self.frozen.unwrap_or_else(|| config.flag("frozen")))
    }
}

fn subclass_of(original: &Class) -> Result<Class> {
    let mut bases = vec![Value::from(original)];
    if original.inherits(&typing::GENERIC) {
        let parameters = bases[0].attr("__parameters__")?;
        bases.push(Value::from(&typing::GENERIC).get_item(&parameters)?);
    }
    let class = new_class(&original.name(), &bases.into(), Vec::new(), |_| Ok(()))?;
    class.expect_class().cloned()
}

/// Runs the standard decorator, letting it see the `kw_only`, `repr` and `init` of each `Field()`.
fn make_standard(class: &Class, options: Options) -> Result<Class> {
    for (name, _) in own_annotations(class) {
        if let Some(info) = class.lookup(&name).and_then(|it| FieldInfo::of(&it)) {
            class.set(&name, with_options_of(Field::default(), &info).into_value());
        }
    }
    // A standard dataclass among the bases took its `Field()`s for plain defaults.
    let mut replaced: Vec<(Dict, Str, Value)> = Vec::new();
    for base in class.mro().skip(1) {
        let Some(Value::Dict(declared)) = base.dict().get_name(DECLARED_FIELDS) else {
            continue;
        };
        for (name, declaration) in declared.names() {
            let Some(field) = dataclasses::as_field(&declaration) else {
                continue;
            };
            if let Some(info) = field.default.as_ref().and_then(FieldInfo::of) {
                declared.set_name(&name, with_options_of(field, &info).into_value());
                replaced.push((declared.clone(), name, declaration));
            }
        }
    }
    let made = dataclasses::make(class, options);
    for (declared, name, declaration) in replaced {
        declared.set_name(&name, declaration);
    }
    made
}

fn with_options_of(field: Field, info: &FieldInfo) -> Field {
    let given = |attr| info.get(attr).map(|_| info.flag(attr));
    Field {
        default: Some(info.value().clone()),
        kw_only: given(Attr::KwOnly).or(field.kw_only),
        repr: field.repr && info.flag(Attr::Repr),
        init: field.init && given(Attr::Init) != Some(false),
        ..field
    }
}

fn validate_assignments(class: &Class, options: Options) {
    class.set("__setattr__", natives::method("__setattr__", assign));
    if !options.slots || class.lookup("__setstate__").is_some() {
        return;
    }
    // Copying sets the slots one by one, and half an instance would not validate.
    let get_state = natives::method("__getstate__", |this, _| {
        let values = stored_fields(this).map(|name| this.attr(&name));
        Ok(Value::list(values.collect::<Result<Vec<_>>>()?))
    });
    let set_state = natives::method("__setstate__", |this, args| {
        let ([state], []) = args.unpack("__setstate__")?;
        for (name, value) in stored_fields(this).zip(state.to_vec()?) {
            this.generic_set_attr(&name, Some(value))?;
        }
        Ok(Value::None)
    });
    class.set("__getstate__", get_state);
    class.set("__setstate__", set_state);
}

/// The names of the fields that an instance holds.
pub(super) fn stored_fields(instance: &Value) -> impl Iterator<Item = Str> + use<> {
    let fields = dataclasses::fields(&instance.class()).into_iter();
    let stored = fields.filter(|field| field.kind == dataclasses::FieldKind::Field);
    stored.map(|field| field.name)
}

fn assign(this: &Value, args: Args) -> Result<Value> {
    let ([name, value], []) = args.unpack("__setattr__")?;
    let class = this.class();
    let attribute = class.lookup(name.expect_str()?).unwrap_or_default();
    if attribute.is_a(&PROPERTY) {
        attribute.call_method("__set__", &[this.clone(), value.clone()])?;
    } else if attribute.is_a(&CACHED_PROPERTY) {
        this.attr("__dict__")?
            .set_item(name.clone(), value.clone())?;
    } else {
        let validator = deferred::resolve(class.lookup(CLASS_PARTS[1]).unwrap_or_default())?;
        validator.call_method(
            "validate_assignment",
            &[this.clone(), name.clone(), value.clone()],
        )?;
    }
    Ok(Value::None)
}
