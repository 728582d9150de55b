//! The handler that a `__get_pydantic_core_schema__` hook is given, and calling such a hook.

use std::cell::Cell;
use std::rc::Rc;

use modelpad_engine::schema::CoreSchema;
use modelpad_value::builtins::{BUILTIN_FUNCTION, BoundMethod, METHOD_DESCRIPTOR};
use modelpad_value::exception::NOT_IMPLEMENTED_ERROR;
use modelpad_value::{
    Args, Class, ClassDef, Exception, Export, Member, ModuleDef, Object, Result, Str, Value,
};

use super::compiler::Compiler;
use super::metadata::layers::Layers;
use crate::deferred;
use crate::errors::undefined_if_name_error;
use crate::scope::Scope;

pub(super) const CORE_SCHEMA_HOOK: &str = "__get_pydantic_core_schema__";
const MODULE_NAME: &str = "pydantic.annotated_handlers";

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("GetCoreSchemaHandler", &GET_CORE_SCHEMA_HANDLER),
        Export::from("pydantic.json_schema", "GetJsonSchemaHandler"),
    ],
);

/// Lets a hook have the schema that it would otherwise replace, and those of other types.
#[derive(Clone)]
pub(crate) struct Handler {
    pub(super) compiler: Compiler,
    next: Next,
}

/// What calling a handler does.
#[derive(Clone)]
pub(super) enum Next {
    /// Compiles the type as if it had no hook, and gives the definition itself.
    Definition,
    /// Compiles the type as if it had no hook, and points to its definition.
    Pointer,
    /// Applies this many of an `Annotated`'s layers.
    Layers(Rc<Layers>, usize),
    /// Calls a handler of the script's own.
    Foreign(Value),
}

impl Handler {
    pub(super) fn new(compiler: &Compiler, next: Next) -> Self {
        let compiler = compiler.clone();
        Self { compiler, next }
    }

    /// `handler(source)`
    pub(crate) fn schema(&self, source: &Value) -> Result<CoreSchema> {
        let definitions = self.compiler.definitions();
        match &self.next {
            Next::Definition => definitions.resolve(&self.compiler.by_form(source)?),
            Next::Pointer => Ok(definitions.hoist(self.compiler.by_form(source)?)),
            Next::Layers(layers, count) => layers.apply(&self.compiler, *count, source),
            Next::Foreign(handler) => read_schema(handler.call(std::slice::from_ref(source))?),
        }
    }

    /// `handler.generate_schema(annotation)`
    pub(crate) fn generate(&self, annotation: &Value) -> Result<CoreSchema> {
        match &self.next {
            Next::Foreign(handler) => read_schema(
                handler.call_method("generate_schema", std::slice::from_ref(annotation))?,
            ),
            _ => self.compiler.generate(annotation),
        }
    }

    /// `handler.resolve_ref_schema(schema)`
    pub(crate) fn resolve(&self, schema: &CoreSchema) -> Result<CoreSchema> {
        self.compiler.definitions().resolve(schema)
    }

    /// The field or parameter that is being compiled.
    pub(crate) fn field_name(&self) -> Option<Str> {
        self.compiler.field_name.clone()
    }

    /// The schema of what a serializer returns: `explicit`, or else its return annotation.
    pub(crate) fn return_schema(
        &self,
        function: &Value,
        explicit: Option<&Value>,
    ) -> Result<Option<CoreSchema>> {
        let returned = self.compiler.return_type(function, explicit);
        let returned = returned.map_err(undefined_if_name_error)?;
        returned.map(|it| self.generate(&it)).transpose()
    }

    pub(super) fn muting(&self, category: &'static ClassDef) -> Self {
        Self::new(&self.compiler.muting(category), self.next.clone())
    }

    /// Calls `hook(source, self)`.
    pub(super) fn pass_to(self, hook: &Value, source: &Value) -> Result<CoreSchema> {
        let method = hook.downcast::<BoundMethod>();
        let function = method.map_or(hook, |method| &method.function);
        let (compiler, is_metadata) =
            (self.compiler.clone(), matches!(self.next, Next::Layers(..)));
        let handler = Value::object(HandlerObject {
            handler: self,
            wants_typed_reply: Cell::new(
                function.is_a(&METHOD_DESCRIPTOR) || function.is_a(&BUILTIN_FUNCTION),
            ),
        });
        let call = || hook.call(&[source.clone(), handler]);
        let reply = compiler.definitions().lending(call)?;
        if is_metadata && reply.is_none() {
            return Err(reply.no_attribute("get"));
        }
        read_schema(reply)
    }
}

/// The body of a native `__get_pydantic_core_schema__`. The schema that `build` makes turns into a
/// dict only if a script is the caller.
pub(crate) fn hook(
    args: Args,
    build: impl FnOnce(&Value, &Handler) -> Result<CoreSchema>,
) -> Result<Value> {
    let ([source, handler], []) = args.bind(CORE_SCHEMA_HOOK, ["source_type", "handler"], [])?;
    match handler.downcast::<HandlerObject>() {
        Some(own) if own.wants_typed_reply.replace(false) => {
            Ok(Value::object(TypedReply(build(source, &own.handler)?)))
        }
        Some(own) => Ok(build(source, &own.handler)?.to_value()),
        None => {
            let compiler = Compiler::new(Default::default(), Scope::default(), Default::default());
            let foreign = Handler::new(&compiler, Next::Foreign(handler.clone()));
            Ok(build(source, &foreign)?.to_value())
        }
    }
}

fn read_schema(reply: Value) -> Result<CoreSchema> {
    if let Some(TypedReply(schema)) = reply.downcast() {
        return Ok(schema.clone());
    }
    let reply = deferred::resolve(reply)?;
    // Whatever is not a schema dict fails as reading its type would.
    reply.get_item(&"type".into())?;
    CoreSchema::from_value(&reply)
}

/// A schema on its way from a native hook to the compiler. Scripts never see one.
struct TypedReply(CoreSchema);

impl Object for TypedReply {
    fn class(&self) -> Class {
        modelpad_value::builtins::OBJECT.class()
    }
}

struct HandlerObject {
    handler: Handler,
    /// Set when the compiler calls a native hook directly, until that hook has seen it.
    wants_typed_reply: Cell<bool>,
}

impl Object for HandlerObject {
    fn class(&self) -> Class {
        CALLBACK_HANDLER.class()
    }
}

static GET_CORE_SCHEMA_HANDLER: ClassDef = ClassDef::new(MODULE_NAME, "GetCoreSchemaHandler")
    .with_dict()
    .members(&[
        Member::unary("__call__", |_, _| Err(abstract_method())),
        Member::unary("generate_schema", |_, _| Err(abstract_method())),
        Member::unary("resolve_ref_schema", |_, _| Err(abstract_method())),
        Member::getter("field_name", |_| Err(abstract_method())),
    ]);

fn abstract_method() -> Exception {
    Exception::new(NOT_IMPLEMENTED_ERROR.class(), [])
}

static CALLBACK_HANDLER: ClassDef = ClassDef::new(
    "pydantic._internal._schema_generation_shared",
    "CallbackGetCoreSchemaHandler",
)
.bases(&[&GET_CORE_SCHEMA_HANDLER])
.members(&[
    Member::unary("__call__", |this, source| {
        let handler = handler_of(this)?;
        Ok(lend(handler, &handler.schema(source)?))
    }),
    Member::unary("generate_schema", |this, annotation| {
        Ok(handler_of(this)?.generate(annotation)?.to_value())
    }),
    Member::unary("resolve_ref_schema", resolve_ref_schema),
    Member::nullary("_get_types_namespace", |this| {
        let (globals, locals) = handler_of(this)?.compiler.scope.namespaces()?;
        Ok(Value::tuple([globals, locals]))
    }),
    Member::getter("field_name", |this| {
        Ok(handler_of(this)?.field_name().into())
    }),
]);

fn handler_of(this: &Value) -> Result<&Handler> {
    Ok(&this.expect::<HandlerObject>()?.handler)
}

fn lend(handler: &Handler, schema: &CoreSchema) -> Value {
    handler.compiler.definitions().lend(schema).into()
}

fn resolve_ref_schema(this: &Value, schema: &Value) -> Result<Value> {
    let handler = handler_of(this)?;
    let type_name = schema.get_item(&"type".into())?;
    match type_name.as_str().map(Str::as_str) {
        Some("definition-ref" | "definitions") => {
            let resolved = handler.resolve(&CoreSchema::from_value(schema)?)?;
            Ok(lend(handler, &resolved))
        }
        _ => Ok(schema.clone()),
    }
}
