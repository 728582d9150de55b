//! `ModelMetaclass`: the steps from a class statement to a model.

use modelpad_python::types::abc::ABC_META;
use modelpad_python::types::typing::GENERIC;
use modelpad_value::builtins::{DICT, Super};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Result, Set, Str, Value, attribute_error, type_error,
};

use super::body::ClassBody;
use super::state::{
    CLASS_VARS, COMPLETE, COMPUTED_FIELDS, FIELDS, PARENT_NAMESPACE, PRIVATE_ATTRIBUTES,
};
use super::{
    BASE_MODEL, Model, ROOT_MODEL, compare, descriptors, is_model_class, root_type_variable,
};
use crate::config::{Config, ModelConfig};
use crate::decorators::{Decorators, Marked};
use crate::generics::GenericMetadata;
use crate::interpreter::caller_locals;
use crate::repr::join;
use crate::scope::Scope;
use crate::warnings::{GENERIC_BEFORE_BASE_MODEL, user_warning, warn};
use crate::{deprecated, inspect};

pub(super) const MODULE_NAME: &str = "pydantic._internal._model_construction";

/// A class keyword, false for a model that is made by a call and so inherits its base's namespace.
pub(super) const RESET_PARENT_NAMESPACE: &str = "__pydantic_reset_parent_namespace__";

/// Room for the names of a class body, and for those that are added to it.
const USUAL_NAMES: usize = 20;

pub(crate) static MODEL_METACLASS: ClassDef = ClassDef::new(MODULE_NAME, "ModelMetaclass")
    .bases(&[&ABC_META])
    .per_run()
    .members(&[
        Member::constructor(new_class),
        Member::class_method("__prepare__", |_, _| {
            Ok(MODEL_NAMESPACE
                .class()
                .wrap(Dict::with_capacity(USUAL_NAMES).into()))
        }),
        Member::unary("__getattr__", |this, name| {
            let private = this.expect_class()?.dict().get_name(PRIVATE_ATTRIBUTES);
            let private = private.and_then(|private| private.as_dict()?.get_name(name.as_str()?));
            private.ok_or_else(|| attribute_error(name))
        }),
        // Unlike those of `ABCMeta`, these two know nothing of virtual subclasses.
        Member::unary("__instancecheck__", |this, object| {
            if object.class().is_subclass(this.expect_class()?) {
                return Ok(true.into());
            }
            as_plain_type("__instancecheck__", this, object)
        }),
        Member::unary("__subclasscheck__", |this, class| {
            as_plain_type("__subclasscheck__", this, class)
        }),
        Member::method("register", register),
        Member::getter("__fields__", |this| {
            deprecated::methods::fields(this.expect_class()?)
        }),
        Member::getter("__pydantic_fields_complete__", |this| {
            Ok(Model(this.expect_class()?.clone()).has_all_fields().into())
        }),
        Member::nullary("__dir__", |this| {
            let names = Super::attr(&MODEL_METACLASS.class(), this, "__dir__")?.call(Args::NONE)?;
            let names = names.to_vec()?.into_iter();
            Ok(Value::list(names.filter(|name| {
                name.as_str().is_none_or(|it| it != "__fields__")
            })))
        }),
    ]);

/// The namespace of a class body, which notices when a decorated function is replaced.
static MODEL_NAMESPACE: ClassDef = ClassDef::new(MODULE_NAME, "_ModelNamespaceDict")
    .bases(&[&DICT])
    .members(&[Member::method("__setitem__", |this, args| {
        let ([name, value], []) = args.unpack("__setitem__")?;
        let namespace = this.expect_dict()?;
        if let Some(existing) = namespace.get(name)?.filter(|existing| !existing.is(value))
            && let Some(marked) = existing.downcast::<Marked>()
        {
            let (name, decorator) = (name.str()?, marked.decorator_name());
            user_warning(&format!(
                "`{name}` overrides an existing Pydantic `{decorator}` decorator"
            ))?;
        }
        namespace
            .insert(name.clone(), value.clone())
            .map(|()| Value::None)
    })]);

fn as_plain_type(method: &str, class: &Value, other: &Value) -> Result<Value> {
    let method = modelpad_value::builtins::TYPE
        .class()
        .lookup(method)
        .unwrap_or_default();
    method.call_with(class, std::slice::from_ref(other))
}

fn register(this: &Value, args: Args) -> Result<Value> {
    user_warning(&format!(
        "For performance reasons, virtual subclasses registered using '{}.register()' are not \
         supported in 'isinstance()' and 'issubclass()' checks.",
        this.expect_class()?.qualname()
    ))?;
    Super::attr(&MODEL_METACLASS.class(), this, "register")?.call(args)
}

/// The keywords of a class statement, once config and Pydantic's own are taken out.
struct Keywords {
    generic_metadata: Option<Value>,
    keeps_parent_namespace: bool,
    /// Those for `__init_subclass__`.
    rest: Vec<(Str, Value)>,
}

impl Keywords {
    fn new(keywords: &[(Str, Value)]) -> Self {
        let mut sorted = Self {
            generic_metadata: None,
            keeps_parent_namespace: false,
            rest: Vec::new(),
        };
        for (name, value) in keywords {
            match name.as_str() {
                "__pydantic_generic_metadata__" => {
                    sorted.generic_metadata = value.non_none().cloned()
                }
                RESET_PARENT_NAMESPACE => {
                    sorted.keeps_parent_namespace = value.as_bool() == Some(false);
                }
                // Pydantic tells its plugins this, and there are none here.
                "_create_model_module" => {}
                _ => sorted.rest.push((name.clone(), value.clone())),
            }
        }
        sorted
    }
}

fn new_class(metaclass: &Class, args: Args) -> Result<Value> {
    let parameters = ["cls_name", "bases", "namespace"];
    let ([name, base_values, namespace_value], []) =
        Args::from(args.positional).bind("ModelMetaclass.__new__", parameters, [])?;
    let namespace = namespace_value.expect_dict()?;
    let bases = base_values
        .expect_tuple()?
        .iter()
        .map(|base| base.expect_class().cloned());
    let bases: Vec<Class> = bases.collect::<Result<_>>()?;
    let mut keywords = Keywords::new(args.keywords);
    let create = |keywords: &[(Str, Value)]| {
        let metaclass = Value::from(metaclass);
        let new = Super::attr(&MODEL_METACLASS.class(), &metaclass, "__new__")?;
        let positional = [
            metaclass,
            name.clone(),
            base_values.clone(),
            namespace_value.clone(),
        ];
        new.call(Args::new(&positional, keywords))
    };
    if !bases.iter().any(|base| base.inherits(&BASE_MODEL)) {
        return create(&keywords.rest);
    }
    let ModelConfig {
        config,
        own_options,
    } = ModelConfig::gather(&bases, namespace, &mut keywords.rest)?;
    let body = read_body(&bases, namespace, &config)?;
    let class = create(&keywords.rest)?;
    let Some(model) = class
        .as_class()
        .filter(|made| is_model_class(made))
        .and_then(Model::of)
    else {
        return Ok(class);
    };
    model.state().own_options.set(own_options);
    model.check_generic_comes_last()?;
    if !keywords.keeps_parent_namespace {
        model.0.set(PARENT_NAMESPACE, caller_locals());
    }
    inspect::register(&class, &inspect::MODELS);
    model.define(&config, &body, keywords.generic_metadata)?;
    if config.flag("frozen") && !namespace.has_name("__hash__") {
        compare::make_hashable(&model);
    }
    Super::attr(&model.0, &class, "__pydantic_init_subclass__")?
        .call(Args::new(&[], &keywords.rest))?;
    Ok(class)
}

/// Sorts the names in the class body, and adds what the class inherits.
fn read_body(bases: &[Class], namespace: &Dict, config: &Config) -> Result<ClassBody> {
    let (class_vars, private_attributes) = (Set::new(), Dict::new());
    for base in bases.iter().filter(|base| is_model_class(base)) {
        let base = Model(base.clone());
        class_vars.merge(&base.class_vars())?;
        private_attributes.extend(&base.dict(PRIVATE_ATTRIBUTES))?;
    }
    let body = ClassBody::read(namespace, config, &class_vars)?;
    for (name, attribute) in &body.private_attributes {
        private_attributes.set_name(name, attribute.clone());
    }
    namespace.set_name("model_config", config.dict().clone());
    namespace.set_name(CLASS_VARS, class_vars);
    namespace.set_name(PRIVATE_ATTRIBUTES, private_attributes);
    Ok(body)
}

impl Model {
    /// Gives a new class its decorators, fields and, if it can, its validator.
    pub(super) fn define(
        &self,
        config: &Config,
        body: &ClassBody,
        generic: Option<Value>,
    ) -> Result<()> {
        let class = &self.0;
        class.set("__pydantic_custom_init__", self.overrides_init()?);
        let decorators = Decorators::install(class, config)?;
        let generic = generic.map_or_else(|| self.declared_generic_metadata(), Ok)?;
        GenericMetadata::store(class, generic);
        class.set(COMPLETE, false);
        for (name, attribute) in &body.private_attributes {
            attribute.announce(class, name)?;
        }
        let scope = Scope::with_parent(self.parent_namespace());
        let fields = self.collect_fields(config, body, &scope)?;
        class.set(FIELDS, fields);
        descriptors::install_post_init(self)?;
        let computed = decorators
            .computed_fields
            .iter()
            .map(|it| (&it.name, it.info.value()));
        class.set(COMPUTED_FIELDS, Dict::from_names(computed));
        if config.flag("defer_build") {
            self.defer(None);
            return Ok(());
        }
        self.complete_if_possible(config, scope)
    }

    pub(super) fn parent_namespace(&self) -> Option<Dict> {
        self.0.lookup(PARENT_NAMESPACE)?.as_dict().cloned()
    }

    fn overrides_init(&self) -> Result<bool> {
        match self.0.find("__init__".into()) {
            Some((owner, _)) if owner.is(&BASE_MODEL) || owner.is(&ROOT_MODEL) => Ok(false),
            Some((_, init)) => Ok(!init.has_attr("__pydantic_base_init__")?),
            None => Ok(false),
        }
    }

    fn check_generic_comes_last(&self) -> Result<()> {
        let mut before_base_model = self.0.mro().take_while(|class| !class.is(&BASE_MODEL));
        if !before_base_model.any(|class| class.is(&GENERIC)) {
            return Ok(());
        }
        warn(
            &GENERIC_BEFORE_BASE_MODEL,
            "Classes should inherit from `BaseModel` before generic classes (e.g. \
             `typing.Generic[T]`) for pydantic generics to work properly.",
        )
    }

    /// The type variables of a class that a statement defined: its own, or else its base's.
    fn declared_generic_metadata(&self) -> Result<Value> {
        let inherited = self.generic().parameters;
        let own = self
            .0
            .lookup("__parameters__")
            .map(|own| own.to_vec())
            .transpose()?;
        let parameters = own
            .filter(|own| !own.is_empty())
            .unwrap_or_else(|| inherited.clone());
        if !inherited
            .iter()
            .all(|variable| is_among(variable, &parameters))
        {
            return Err(type_error(
                self.missing_parameters_message(inherited, &parameters)?,
            ));
        }
        let metadata = GenericMetadata {
            parameters,
            ..GenericMetadata::default()
        };
        Ok(metadata.to_value())
    }

    fn missing_parameters_message(
        &self,
        mut inherited: Vec<Value>,
        own: &[Value],
    ) -> Result<String> {
        let name = self.0.name();
        let added: Vec<Value> = own
            .iter()
            .filter(|it| !is_among(it, &inherited))
            .cloned()
            .collect();
        if self.is_root()
            && let root_variable = root_type_variable()?
            && is_among(&root_variable, &inherited)
            && !is_among(&root_variable, own)
        {
            let added = join(&added, |variable| {
                Ok(variable.attr("__name__")?.str()?.to_string())
            })?;
            return Ok(format!(
                "{name} is a subclass of `RootModel`, but does not include the generic type \
                 identifier(s) {added} in its parameters. You should parametrize RootModel \
                 directly, e.g., `class {name}(RootModel[{added}]): ...`."
            ));
        }
        inherited.extend(added);
        let generic = format!(
            "typing.Generic[{}]",
            join(&inherited, |it| Ok(it.str()?.to_string()))?
        );
        let mut message = format!(
            "All parameters must be present on typing.Generic; you should inherit from {generic}."
        );
        if !self.0.bases().iter().any(|base| base.is(&GENERIC)) {
            let bases: Vec<Str> = self.0.bases().iter().map(Class::name).collect();
            let bases = bases.join(", ");
            message += &format!(
                " Note: `typing.Generic` must go last: `class {name}({bases}, {generic}): ...`)"
            );
        }
        Ok(message)
    }
}

fn is_among(value: &Value, values: &[Value]) -> bool {
    values.iter().any(|other| other.is(value))
}
