//! Finds the names that a body binds, without looking into the bodies nested in it.

use ruff_python_ast::visitor::{self, Visitor};
use ruff_python_ast::{
    Alias, Comprehension, ExceptHandler, Expr, ExprContext, Identifier, Pattern, Stmt,
};
use ruff_text_size::{Ranged, TextSize};

#[derive(Default)]
pub(super) struct Bindings<'a> {
    /// Each binding of a name, with its place.
    pub assigned: Vec<(&'a str, TextSize)>,
    pub globals: Vec<(&'a Identifier, &'a Stmt)>,
    pub nonlocals: Vec<(&'a Identifier, &'a Stmt)>,
    pub has_yield: bool,
    pub has_annotations: bool,
    pub has_lazy_types: bool,
}

impl<'a> Bindings<'a> {
    pub fn of_body(body: &'a [Stmt]) -> Self {
        let mut bindings = Self::default();
        bindings.visit_body(body);
        bindings
    }

    pub fn of_expression(expression: &'a Expr) -> Self {
        let mut bindings = Self::default();
        bindings.visit_expr(expression);
        bindings
    }

    pub fn of_pattern(pattern: &'a Pattern) -> Self {
        let mut bindings = Self::default();
        bindings.visit_pattern(pattern);
        bindings
    }

    fn bind(&mut self, name: &'a Identifier) {
        self.assigned.push((name.as_str(), name.start()));
    }
}

/// The name that `import a.b` or `import a.b as c` binds.
pub(super) fn imported_name(alias: &Alias) -> &str {
    let name = alias.asname.as_ref().unwrap_or(&alias.name).as_str();
    name.split('.').next().unwrap_or(name)
}

impl<'a> Visitor<'a> for Bindings<'a> {
    fn visit_stmt(&mut self, statement: &'a Stmt) {
        match statement {
            Stmt::FunctionDef(function) => {
                self.bind(&function.name);
                self.has_lazy_types |= function.type_params.is_some();
                for decorator in &function.decorator_list {
                    self.visit_decorator(decorator);
                }
                self.visit_parameters(&function.parameters);
            }
            Stmt::ClassDef(class) => {
                self.bind(&class.name);
                self.has_lazy_types |= class.type_params.is_some();
                for decorator in &class.decorator_list {
                    self.visit_decorator(decorator);
                }
                if let Some(arguments) = &class.arguments {
                    self.visit_arguments(arguments);
                }
            }
            Stmt::TypeAlias(alias) => {
                self.has_lazy_types = true;
                self.visit_expr(&alias.name);
            }
            Stmt::Global(global) => {
                let names = global.names.iter();
                self.globals.extend(names.map(|name| (name, statement)));
            }
            Stmt::Nonlocal(nonlocal) => {
                let names = nonlocal.names.iter();
                self.nonlocals.extend(names.map(|name| (name, statement)));
            }
            _ => {
                self.has_annotations |= statement.is_ann_assign_stmt();
                visitor::walk_stmt(self, statement);
            }
        }
    }

    fn visit_expr(&mut self, expression: &'a Expr) {
        match expression {
            Expr::Name(name) if name.ctx != ExprContext::Load => {
                self.assigned.push((name.id.as_str(), name.start()));
            }
            Expr::Lambda(lambda) => {
                if let Some(parameters) = &lambda.parameters {
                    self.visit_parameters(parameters);
                }
            }
            _ => {
                self.has_yield |= matches!(expression, Expr::Yield(_) | Expr::YieldFrom(_));
                visitor::walk_expr(self, expression);
            }
        }
    }

    // The targets belong to the comprehension, but a `:=` within it binds outside.
    fn visit_comprehension(&mut self, clause: &'a Comprehension) {
        self.visit_expr(&clause.iter);
        for condition in &clause.ifs {
            self.visit_expr(condition);
        }
    }

    fn visit_alias(&mut self, alias: &'a Alias) {
        self.assigned.push((imported_name(alias), alias.start()));
    }

    fn visit_except_handler(&mut self, handler: &'a ExceptHandler) {
        let ExceptHandler::ExceptHandler(clause) = handler;
        if let Some(name) = &clause.name {
            self.bind(name);
        }
        visitor::walk_except_handler(self, handler);
    }

    fn visit_pattern(&mut self, pattern: &'a Pattern) {
        if let Pattern::MatchOr(alternatives) = pattern {
            // Every alternative binds the same names.
            return self.visit_pattern(&alternatives.patterns[0]);
        }
        visitor::walk_pattern(self, pattern);
        let captured = match pattern {
            Pattern::MatchAs(pattern) => &pattern.name,
            Pattern::MatchStar(pattern) => &pattern.name,
            Pattern::MatchMapping(pattern) => &pattern.rest,
            _ => &None,
        };
        if let Some(name) = captured {
            self.bind(name);
        }
    }
}
